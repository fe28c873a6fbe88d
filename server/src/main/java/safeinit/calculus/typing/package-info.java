/**
 * The types of a {@code .sinit} program: appendix B of "Initializing Global Objects: Time and
 * Order", with inheritance, traits, inner classes, inference and the prelude.
 */
@NullMarked
package safeinit.calculus.typing;

import org.jspecify.annotations.NullMarked;
