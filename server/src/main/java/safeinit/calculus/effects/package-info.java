/**
 * Model {@code effects}: the type-and-effect inference of chapters 6 and 8 of the thesis "Safe
 * Initialization of Objects".
 */
@NullMarked
package safeinit.calculus.effects;

import org.jspecify.annotations.NullMarked;
