/** A step of the build. It is left out of the product's jar. */
@NullMarked
package safeinit.build;

import org.jspecify.annotations.NullMarked;
