/** Man pages and shell completion for every command. */
@NullMarked
package in.casmail.app.cli.manual;

import org.jspecify.annotations.NullMarked;
