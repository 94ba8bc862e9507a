/** What the benchmark and the fault script share: servers in processes of their own, senders and receivers. */
@NullMarked
package in.casmail.bench.rig;

import org.jspecify.annotations.NullMarked;
