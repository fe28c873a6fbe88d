/**
 * What well-known library methods do with their arguments: a table, apart from the interpreters.
 */
@NullMarked
package safeinit.library;

import org.jspecify.annotations.NullMarked;
