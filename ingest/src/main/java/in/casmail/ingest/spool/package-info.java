/** Holds mail while it is read: in memory when it is small and memory is free, else on disk. */
@NullMarked
package in.casmail.ingest.spool;

import org.jspecify.annotations.NullMarked;
