/** HTTP API, pages, command line, settings and the wiring. */
@NullMarked
package in.casmail.app;

import org.jspecify.annotations.NullMarked;
