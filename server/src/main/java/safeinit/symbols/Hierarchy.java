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
 * @param linearization the class, and its ancestors that have source
 * @param fullLinearization the same, with the compiled ancestors too
 * @param superclass the nearest ancestor with source that is not a trait
 * @param ancestors all of them, those without source too, with their type arguments
 * @param ancestorsWithoutSymbol those of them that are known only by name, or not at all
 * @param hasUnknownParent whether it may inherit members that no declaration shows
 */
public record Hierarchy(
    List<ClassSymbol> linearization,
    List<ClassSymbol> fullLinearization,
    @Nullable ClassSymbol superclass,
    List<Type> ancestors,
    List<Type> ancestorsWithoutSymbol,
    boolean hasUnknownParent) {

  static Hierarchy alone(ClassSymbol cls) {
    return new Hierarchy(List.of(cls), List.of(cls), null, List.of(), List.of(), false);
  }

  static Hierarchy of(ClassSymbol cls) {
    List<ClassSymbol> order = new ArrayList<>();
    Set<ClassSymbol> seen = new HashSet<>(Set.of(cls));
    List<Type> ancestors = new ArrayList<>();
    Set<Type> seenAncestors = new HashSet<>();
    boolean unknown = false;
    for (Type parent : flatten(cls.signature().parents())) {
      List<Type> inherited = new ArrayList<>(List.of(parent));
      ClassSymbol declared = declarationOf(parent, cls);
      if (declared == null) {
        unknown |= !(parent instanceof Type.External named && Library.isMarker(named.name()));
      } else if (inheritsFrom(declared, cls, new HashSet<>())) {
        continue; // Cyclic inheritance is the compiler's to report.
      } else {
        Hierarchy above = declared.hierarchy();
        // Each parent goes in front of those before it, less what they brought already.
        order.addAll(0, above.fullLinearization().stream().filter(seen::add).toList());
        inherited.addAll(
            Substitution.of(declared.signature().typeParameters(), parent.arguments())
                .apply(above.ancestors()));
        unknown |= above.hasUnknownParent();
      }
      inherited.stream().filter(type -> seenAncestors.add(type.erased())).forEach(ancestors::add);
    }
    ClassSymbol superclass =
        order.stream().filter(c -> !c.isTrait() && !c.isCompiled()).findFirst().orElse(null);
    order.add(0, cls);
    List<ClassSymbol> full = List.copyOf(order);
    order.removeIf(ancestor -> ancestor != cls && ancestor.isCompiled());
    return new Hierarchy(
        order.size() == full.size() ? full : List.copyOf(order),
        full,
        superclass,
        List.copyOf(ancestors),
        List.copyOf(ancestors.stream().filter(type -> !(type instanceof Type.Of)).toList()),
        unknown);
  }

  /** Whether it inherits any code that has no source. */
  public boolean hasLibraryParent() {
    return hasUnknownParent || fullLinearization.size() > linearization.size();
  }

  /**
   * The ancestors whose constructors and bodies the class itself runs, in that order: its
   * superclass if it has one, and then the traits that it mixes in.
   */
  public List<ClassSymbol> initializedDirectly() {
    List<ClassSymbol> parents = new ArrayList<>();
    for (ClassSymbol ancestor : fullLinearization.subList(1, fullLinearization.size())) {
      parents.add(ancestor);
      if (!ancestor.isTrait()) {
        break;
      }
    }
    Collections.reverse(parents);
    return parents;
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
      } else if (ancestor instanceof Type.Of of && of.cls().isCompiled()) {
        names.add(of.cls().qualifiedName());
      }
    }
    return names;
  }

  private static @Nullable ClassSymbol declarationOf(Type parent, ClassSymbol of) {
    return parent instanceof Type.Of named
        ? named.cls()
        : parent instanceof Type.External
            ? of.unit().program().compiled().classBehind(parent)
            : null;
  }

  private static boolean inheritsFrom(ClassSymbol heir, ClassSymbol cls, Set<ClassSymbol> seen) {
    if (heir == cls) {
      return true;
    }
    if (seen.add(heir)) {
      for (Type parent : flatten(heir.signature().parents())) {
        ClassSymbol declared = declarationOf(parent, heir);
        if (declared != null && inheritsFrom(declared, cls, seen)) {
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
