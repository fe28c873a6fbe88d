/**
 * The syntax tree, and the builders that make it from the parser's phrases.
 *
 * <p>Every node has a {@code span()}. The trees of a whole workspace stay in memory, so the kinds
 * that make up most of them (names, selections, calls and literals) hold the span's two offsets
 * instead of a {@link safeinit.source.Span} of their own. No node has any other {@code int}.
 */
@NullMarked
package safeinit.syntax;

import org.jspecify.annotations.NullMarked;
