/** The benchmark: each row times casmail beside a baseline in the same run. */
@NullMarked
package in.casmail.bench.speed;

import org.jspecify.annotations.NullMarked;
