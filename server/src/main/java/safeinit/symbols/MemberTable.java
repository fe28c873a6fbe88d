package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import safeinit.query.Engine;
import safeinit.query.Query;
import safeinit.query.Table;

/**
 * A class's own and inherited members, in the order of its linearization. Each name is a query of
 * its own, so a new member of a common ancestor disturbs only those that asked for its name.
 */
public final class MemberTable {
  /** What a look for any name needs, beside the terms of that name. */
  private record Common(
      List<Map<String, TypeSymbol>> types, List<Member> implicits, List<ClassSymbol> exporters) {}

  private final ClassSymbol cls;
  private final Query<List<Declarations>> layers;
  private final Query<Common> common;
  private final Table<String, List<Member>> terms;

  MemberTable(ClassSymbol cls) {
    this.cls = cls;
    Engine engine = cls.unit().program().engine();
    layers = new Query<>(engine, () -> layersOf(cls.fullLinearization()), this::own);
    common = new Query<>(engine, () -> commonTo(layers.get()), () -> commonTo(own()));
    terms =
        Table.seededBy(engine, name -> namedIn(layers.get(), name), name -> namedIn(own(), name));
  }

  /** Overridden members are included, after those that override them. */
  public List<Member> named(String name) {
    return terms.of(name);
  }

  /** False if no term or type has this name. Whoever asks depends on all the members. */
  boolean mayHave(String name) {
    for (Declarations layer : layers.get()) {
      if (layer.exports() || !layer.named(name).isEmpty() || layer.type(name) != null) {
        return true;
      }
    }
    return false;
  }

  @Nullable TypeSymbol type(String name) {
    for (Map<String, TypeSymbol> layer : common.get().types()) {
      TypeSymbol type = layer.get(name);
      if (type != null) {
        return type;
      }
    }
    return null;
  }

  List<Member> implicits() {
    return common.get().implicits();
  }

  /** The classes in the linearization that have export clauses. */
  List<ClassSymbol> exporters() {
    return common.get().exporters();
  }

  /** While the parents are being resolved, a class has only its own members. */
  private List<Declarations> own() {
    return layersOf(List.of(cls));
  }

  private static List<Declarations> layersOf(List<ClassSymbol> linearization) {
    List<Declarations> layers = new ArrayList<>(linearization.size());
    linearization.forEach(part -> layers.add(part.declarations()));
    return layers;
  }

  private static Common commonTo(List<Declarations> layers) {
    List<Map<String, TypeSymbol>> types = new ArrayList<>();
    List<ClassSymbol> exporters = new ArrayList<>(0);
    for (Declarations layer : layers) {
      if (!layer.types().isEmpty()) {
        types.add(layer.types());
      }
      if (layer.exports()) {
        exporters.add(layer.owner());
      }
    }
    List<Member> implicits =
        visible(layers, Declarations::implicits, member -> !isOverriddenPlainly(member, layers));
    return new Common(types, implicits, exporters);
  }

  /** An override that is not implicit takes the member out of implicit search. */
  private static boolean isOverriddenPlainly(Member implicit, List<Declarations> layers) {
    Member first = namedIn(layers, implicit.name()).stream().findFirst().orElse(implicit);
    return first.owner() != implicit.owner()
        && !first.is(Member.Flag.IMPLICIT)
        && first.shape().arity() == implicit.shape().arity();
  }

  private static List<Member> namedIn(List<Declarations> layers, String name) {
    return visible(layers, layer -> layer.named(name), member -> true);
  }

  private static List<Member> visible(
      List<Declarations> layers,
      Function<Declarations, List<Member>> part,
      Predicate<Member> wanted) {
    List<Member> found = new ArrayList<>(0);
    for (int i = 0; i < layers.size(); i++) {
      for (Member member : part.apply(layers.get(i))) {
        if ((i == 0 || !member.is(Member.Flag.PRIVATE)) && wanted.test(member)) {
          found.add(member);
        }
      }
    }
    return List.copyOf(found);
  }
}
