/** Numbers, dates, ISINs and wrapped words as statements print them. */
@NullMarked
package in.casmail.parser.internal.text;

import org.jspecify.annotations.NullMarked;
