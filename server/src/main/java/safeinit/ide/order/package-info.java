/** The order of initialization: the graph of global objects, and the timeline of one class. */
@NullMarked
package safeinit.ide.order;

import org.jspecify.annotations.NullMarked;
