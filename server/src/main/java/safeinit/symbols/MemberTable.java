package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A class's own and inherited members by name, in the order of its linearization. */
public final class MemberTable {
  private final List<Declarations> layers;
  private final List<ClassSymbol> exporters;
  private final Map<String, List<Member>> terms = new HashMap<>();
  private @Nullable List<Member> implicits;

  private MemberTable(List<Declarations> layers, List<ClassSymbol> exporters) {
    this.layers = layers;
    this.exporters = exporters;
  }

  static MemberTable of(List<ClassSymbol> linearization) {
    List<Declarations> layers = new ArrayList<>(linearization.size());
    List<ClassSymbol> exporters = new ArrayList<>(0);
    for (ClassSymbol cls : linearization) {
      layers.add(cls.declarations());
      if (cls.declarations().exports()) {
        exporters.add(cls);
      }
    }
    return new MemberTable(layers, exporters);
  }

  /** Overridden members are included, after those that override them. */
  public List<Member> named(String name) {
    List<Member> found = terms.get(name);
    if (found == null) {
      found = visible(layer -> layer.named(name), member -> true);
      if (!found.isEmpty() || layers.size() > 2) {
        terms.put(name, found);
      }
    }
    return found;
  }

  @Nullable TypeSymbol type(String name) {
    for (Declarations layer : layers) {
      TypeSymbol type = layer.type(name);
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  List<Member> implicits() {
    if (implicits == null) {
      implicits =
          visible(
              Declarations::members,
              member -> member.is(Member.Flag.IMPLICIT) && !isOverriddenPlainly(member));
    }
    return implicits;
  }

  /** An override that is not implicit takes the member out of implicit search. */
  private boolean isOverriddenPlainly(Member implicit) {
    Member first = named(implicit.name()).stream().findFirst().orElse(implicit);
    return first.owner() != implicit.owner()
        && !first.is(Member.Flag.IMPLICIT)
        && first.shape().arity() == implicit.shape().arity();
  }

  /** The classes in the linearization that have export clauses. */
  List<ClassSymbol> exporters() {
    return exporters;
  }

  private List<Member> visible(
      Function<Declarations, List<Member>> part, Predicate<Member> wanted) {
    List<Member> found = new ArrayList<>(0);
    for (int i = 0; i < layers.size(); i++) {
      for (Member member : part.apply(layers.get(i))) {
        if (wanted.test(member) && (i == 0 || !member.is(Member.Flag.PRIVATE))) {
          found.add(member);
        }
      }
    }
    return found.isEmpty() ? List.of() : found;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof MemberTable that && layers.equals(that.layers);
  }

  @Override
  public int hashCode() {
    return layers.hashCode();
  }
}
