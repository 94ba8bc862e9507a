/** The fault script: steady mail while things break, and then a count of what arrived. */
@NullMarked
package in.casmail.bench.faults;

import org.jspecify.annotations.NullMarked;
