/**
 * The {@code .sinit} language: its types, its interpreter, and the models that judge its classes.
 */
@NullMarked
package safeinit.calculus;

import org.jspecify.annotations.NullMarked;
