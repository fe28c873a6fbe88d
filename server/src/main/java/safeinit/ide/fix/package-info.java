/** Quick fixes, each tried on a copy of the snapshot before it is offered. */
@NullMarked
package safeinit.ide.fix;

import org.jspecify.annotations.NullMarked;
