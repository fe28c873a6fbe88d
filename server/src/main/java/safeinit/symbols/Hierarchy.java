package safeinit.symbols;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.library.Library;

/**
 * A class's place among its ancestors.
 *
 * @param superclass the nearest ancestor with source that is not a trait
 * @param ancestors all of them, those without source too, with their type arguments
 * @param hasUnknownParent whether it may inherit members that no source shows
 */
public record Hierarchy(
    List<ClassSymbol> linearization,
    @Nullable ClassSymbol superclass,
    List<Type> ancestors,
    boolean hasUnknownParent) {

  static Hierarchy alone(ClassSymbol cls) {
    return new Hierarchy(List.of(cls), null, List.of(), false);
  }

  static Hierarchy of(ClassSymbol cls) {
    List<ClassSymbol> order = new ArrayList<>();
    Set<ClassSymbol> seen = new HashSet<>(Set.of(cls));
    List<Type> ancestors = new ArrayList<>();
    Set<Type> seenAncestors = new HashSet<>();
    boolean unknown = false;
    for (Type parent : flatten(cls.signature().parents())) {
      List<Type> inherited = new ArrayList<>(List.of(parent));
      if (parent instanceof Type.Of of) {
        if (inheritsFrom(of.cls(), cls, new HashSet<>())) {
          continue; // Cyclic inheritance is the compiler's to report.
        }
        Hierarchy above = of.cls().hierarchy();
        // Each parent goes in front of those before it, less what they brought already.
        order.addAll(0, above.linearization().stream().filter(seen::add).toList());
        inherited.addAll(
            Substitution.of(of.cls().signature().typeParameters(), of.arguments())
                .apply(above.ancestors()));
        unknown |= above.hasUnknownParent();
      } else {
        unknown |= !(parent instanceof Type.External named && Library.isMarker(named.name()));
      }
      inherited.stream().filter(type -> seenAncestors.add(type.erased())).forEach(ancestors::add);
    }
    ClassSymbol superclass = order.stream().filter(c -> !c.isTrait()).findFirst().orElse(null);
    order.add(0, cls);
    return new Hierarchy(List.copyOf(order), superclass, List.copyOf(ancestors), unknown);
  }

  /** The traits that the class itself mixes in, in the order that their bodies run. */
  public List<ClassSymbol> mixins() {
    int end = superclass == null ? linearization.size() : linearization.indexOf(superclass);
    List<ClassSymbol> mixins = new ArrayList<>(linearization.subList(1, end));
    Collections.reverse(mixins);
    return mixins;
  }

  /** The names of the ancestors that have no source. */
  public List<String> externalAncestors() {
    List<String> names = new ArrayList<>();
    for (Type ancestor : ancestors) {
      if (ancestor instanceof Type.External external) {
        names.add(external.name());
      }
    }
    return names;
  }

  private static boolean inheritsFrom(ClassSymbol heir, ClassSymbol cls, Set<ClassSymbol> seen) {
    if (heir == cls) {
      return true;
    }
    if (seen.add(heir)) {
      for (Type parent : flatten(heir.signature().parents())) {
        if (parent instanceof Type.Of of && inheritsFrom(of.cls(), cls, seen)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Type> flatten(List<Type> parents) {
    List<Type> flat = new ArrayList<>(parents.size());
    for (Type parent : parents) {
      if (parent instanceof Type.Intersection both) {
        flat.addAll(flatten(both.parts()));
      } else {
        flat.add(parent);
      }
    }
    return flat;
  }
}
