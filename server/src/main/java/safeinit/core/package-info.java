/**
 * The core language. It has no sugar and no positions, so a body that is only moved or reformatted
 * stays equal, and nothing that depends on it runs again.
 */
@NullMarked
package safeinit.core;

import org.jspecify.annotations.NullMarked;
