/** The queue of parses and webhooks, and the worker that drains it. */
@NullMarked
package in.casmail.storage.work;

import org.jspecify.annotations.NullMarked;
