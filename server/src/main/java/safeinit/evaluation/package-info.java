/** What both checkers share: the order of evaluation, dispatch, construction, and library calls. */
@NullMarked
package safeinit.evaluation;

import org.jspecify.annotations.NullMarked;
