/** From syntax to the core language, a member at a time. All of Scala's sugar ends here. */
@NullMarked
package safeinit.core.lowering;

import org.jspecify.annotations.NullMarked;
