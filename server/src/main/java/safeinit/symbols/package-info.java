/**
 * What the sources declare, and what their names mean. A symbol keeps its identity across edits for
 * as long as its header stays the same; everything else about it is a query.
 */
@NullMarked
package safeinit.symbols;

import org.jspecify.annotations.NullMarked;
