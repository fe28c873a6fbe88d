package safeinit.globals;

import java.util.Objects;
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
public record Address(
    Object what, @Nullable Site site, ClassSymbol owner, Region region, int hash) {
  /** Addresses are hashed at every step, so the hash is worked out once. */
  Address(Object what, @Nullable Site site, ClassSymbol owner, Region region) {
    this(what, site, owner, region, Objects.hash(what, site, owner, region));
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(Object other) {
    return other == this
        || (other instanceof Address that
            && hash == that.hash
            && owner == that.owner
            && what.equals(that.what)
            && Objects.equals(site, that.site)
            && region.equals(that.region));
  }

  static Address of(ClassSymbol object) {
    return new Address(object, null, object, Region.NONE);
  }
}
