/** Files, their decoding, and places in them. */
@NullMarked
package safeinit.source;

import org.jspecify.annotations.NullMarked;
