/**
 * Steps of the build, which rewrite the compiled classes. They are left out of the product's jar.
 */
@NullMarked
package safeinit.build;

import org.jspecify.annotations.NullMarked;
