/**
 * The object checker, after "Initializing Global Objects: Time and Order".
 *
 * <p>Each global object is analyzed on its own, with a heap that only grows and is no part of any
 * cache key. It exports that heap, from which other objects read the values of its fields.
 */
@NullMarked
package safeinit.globals;

import org.jspecify.annotations.NullMarked;
