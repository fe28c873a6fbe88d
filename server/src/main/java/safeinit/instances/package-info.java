/**
 * The class checker, after "Safe Object Initialization, Abstractly".
 *
 * <p>It works in two phases. {@link safeinit.instances.Summarizer} interprets a routine in an
 * abstract context, and gives its value and its effects. Neither depends on which fields are
 * assigned so far, so one check makes each summary once. {@link safeinit.instances.Walk} then
 * follows a construction step by step, and holds each effect against the fields assigned by then.
 *
 * <p>Summaries last for one check of one class, and only the class's faults are cached. So the
 * limits in {@link safeinit.instances.Summaries}, {@link safeinit.instances.ContextLimit} and
 * {@link safeinit.instances.Promotion} are reached at the same place, whatever was checked before.
 */
@NullMarked
package safeinit.instances;

import org.jspecify.annotations.NullMarked;
