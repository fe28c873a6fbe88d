/** What the models share beside the core and the types. No rule of any model is here. */
@NullMarked
package safeinit.calculus.model;

import org.jspecify.annotations.NullMarked;
