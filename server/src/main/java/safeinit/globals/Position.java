package safeinit.globals;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import safeinit.core.Site;
import safeinit.evaluation.Trail;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;

/** Where the analysis of an object is: the path that led here, and the region. */
final class Position {
  /** A registry that makes a new map for each entry would have every one hold all the others. */
  private static final int MOST_COLLECTIONS_OF_A_SITE = 8;

  private final Precision precision;
  private final Merging merging;
  private final Map<Site, Set<Region>> collections = new HashMap<>();
  private Trail trail;
  private Region region = Region.NONE;

  Position(ClassSymbol object, Precision precision, Merging merging) {
    this.merging = merging;

    this.precision = precision;
    this.trail =
        Trail.start(
            Site.nameOf(object),
            () ->
                (object.isGlobalObject() ? "initializing " : "constructing ")
                    + Phrases.quoted(object));
  }

  Trail trail() {
    return trail;
  }

  Region region() {
    return region;
  }

  /** The region for what a call or a {@code new} at this site makes. */
  Region regionAt(Site site) {
    if (precision == Precision.PAPER) {
      return region;
    }
    if (merging.hasBegun()) {
      return merging.sharedVersionOf(region);
    }
    return region.implied() != null ? region : region.impliedBy(site);
  }

  /** Like {@link #regionAt}, for an immutable collection. Past the first few, they share one. */
  Region regionOfCollectionAt(Site site) {
    Region own = regionAt(site);
    if (precision == Precision.PAPER) {
      return own;
    }
    Set<Region> apart = collections.computeIfAbsent(site, unused -> new HashSet<>());
    if (apart.size() < MOST_COLLECTIONS_OF_A_SITE) {
      apart.add(own);
    }
    return apart.contains(own) ? own : own.impliedBy(site);
  }

  <T> T at(Trail inner, Region innerRegion, Supplier<T> code) {
    Trail outer = trail;
    Region outerRegion = region;
    trail = inner;
    region = innerRegion;
    T result = code.get();
    trail = outer;
    region = outerRegion;
    return result;
  }

  void at(Trail inner, Region innerRegion, Runnable code) {
    at(
        inner,
        innerRegion,
        () -> {
          code.run();
          return inner;
        });
  }
}
