/** Where the PDFs lie: a folder or an S3 bucket. */
@NullMarked
package in.casmail.storage.blob;

import org.jspecify.annotations.NullMarked;
