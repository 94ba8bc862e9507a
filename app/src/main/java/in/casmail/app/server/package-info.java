/** Wires the modules into a running node. */
@NullMarked
package in.casmail.app.server;

import org.jspecify.annotations.NullMarked;
