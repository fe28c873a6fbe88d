/** What an editor asks, answered in the project's own types. */
@NullMarked
package safeinit.ide;

import org.jspecify.annotations.NullMarked;
