/** Serves the console and the investor's page, which are plain files that call the public API. */
@NullMarked
package in.casmail.api.pages;

import org.jspecify.annotations.NullMarked;
