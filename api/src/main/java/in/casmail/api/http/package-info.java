/** What all routes share: the server, access, errors, bodies and times. */
@NullMarked
package in.casmail.api.http;

import org.jspecify.annotations.NullMarked;
