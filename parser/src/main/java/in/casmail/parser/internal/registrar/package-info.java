/** The detailed and summary statements of CAMS and KFintech. */
@NullMarked
package in.casmail.parser.internal.registrar;

import org.jspecify.annotations.NullMarked;
