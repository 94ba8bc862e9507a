/** Addresses, files, events, work queue and usage in SQL; blobs on disk or in S3. */
@NullMarked
package in.casmail.storage;

import org.jspecify.annotations.NullMarked;
