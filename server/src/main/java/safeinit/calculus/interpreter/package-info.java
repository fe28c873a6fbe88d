/**
 * The big-step semantics of appendix A of "Initializing Global Objects: Time and Order", with fuel,
 * on the core language. Objects are built in Scala's order.
 */
@NullMarked
package safeinit.calculus.interpreter;

import org.jspecify.annotations.NullMarked;
