/**
 * Model {@code freedom}: sections 3 and 4 of "Freedom Before Commitment", with subclassing (5.5),
 * committed-only fields (5.7), arrays (5.2) and a dataflow analysis (3.6).
 */
@NullMarked
package safeinit.calculus.freedom;

import org.jspecify.annotations.NullMarked;
