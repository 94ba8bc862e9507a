/** What all routes share: the server, access, errors, bodies and times. */
@NullMarked
package in.casmail.app.http;

import org.jspecify.annotations.NullMarked;
