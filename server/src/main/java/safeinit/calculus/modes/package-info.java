/**
 * Model {@code modes}: the type system of chapter 4 of the thesis "Safe Initialization of Objects",
 * with the extension of its section 4.3, and with overriding checked.
 */
@NullMarked
package safeinit.calculus.modes;

import org.jspecify.annotations.NullMarked;
