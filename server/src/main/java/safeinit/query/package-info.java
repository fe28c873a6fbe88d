/** Cached queries that record what they read, and run again only when some of it has changed. */
@NullMarked
package safeinit.query;

import org.jspecify.annotations.NullMarked;
