/** Timed jobs: expiry, retention, orphaned blobs, lapsed leases, the IMAP sweep. */
@NullMarked
package in.casmail.scheduler;

import org.jspecify.annotations.NullMarked;
