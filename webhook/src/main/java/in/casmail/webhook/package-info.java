/** Signs, sends and retries webhooks through the one guarded HTTP client. */
@NullMarked
package in.casmail.webhook;

import org.jspecify.annotations.NullMarked;
