/** The command that parses statements offline and prints them as JSON, a table or CSV. */
@NullMarked
package in.casmail.app.cli.parse;

import org.jspecify.annotations.NullMarked;
