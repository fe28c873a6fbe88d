/** Definitions, references, outline and completion, for {@code .sinit} files. Scala has Metals. */
@NullMarked
package safeinit.ide.navigation;

import org.jspecify.annotations.NullMarked;
