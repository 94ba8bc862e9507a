/** What the settings and the routes both speak of: sizes, URLs and how far a token reaches. */
@NullMarked
package in.casmail.api.values;

import org.jspecify.annotations.NullMarked;
