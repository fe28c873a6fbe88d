/** Shows the checkers' abstract values to people: hovers and inlay hints. */
@NullMarked
package safeinit.ide.hover;

import org.jspecify.annotations.NullMarked;
