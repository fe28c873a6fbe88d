/**
 * Cached queries. Start at {@link safeinit.query.Query}.
 *
 * <p>In the editor, a query records what it reads, and runs again only when some of that has
 * changed. On the command line nothing changes, so only results are kept, and several threads can
 * share them: {@code Claims} explains how.
 */
@NullMarked
package safeinit.query;

import org.jspecify.annotations.NullMarked;
