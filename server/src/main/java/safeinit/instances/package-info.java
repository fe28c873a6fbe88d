/**
 * The class checker, after "Safe Object Initialization, Abstractly".
 *
 * <p>It works in two phases. {@link safeinit.instances.Summarizer} interprets a routine in an
 * abstract context, and gives its value and its effects. Neither depends on which fields are
 * assigned so far, so summaries are cached and shared. {@link safeinit.instances.Walk} then follows
 * a construction step by step, and holds each effect against the fields assigned by then.
 */
@NullMarked
package safeinit.instances;

import org.jspecify.annotations.NullMarked;
