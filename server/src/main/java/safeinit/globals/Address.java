package safeinit.globals;

import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.symbols.ClassSymbol;

/**
 * Where abstract objects live: all that agree in these are merged.
 *
 * @param what a class, a routine, a variable, or a library's name for a class
 * @param site where it is made, if objects are told apart by that
 * @param owner the global object whose initialization made it
 */
public record Address(Object what, @Nullable Site site, ClassSymbol owner, Region region) {
  static Address of(ClassSymbol object) {
    return new Address(object, null, object, Region.NONE);
  }
}
