package safeinit.calculus.typing;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import safeinit.calculus.typing.StaticType.Basic;
import safeinit.symbols.ClassSymbol;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Statement;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/** Gives meaning to the types in the source. */
final class WrittenTypes {
  static final String ARRAY = "Array";
  private static final Map<String, Basic> BASICS =
      EnumSet.complementOf(EnumSet.of(Basic.UNKNOWN)).stream()
          .collect(Collectors.toMap(Basic::toString, basic -> basic));

  private final Typer typer;
  private final Log log;

  WrittenTypes(Typer typer) {
    this.typer = typer;
    this.log = typer.log;
  }

  static Stream<String> preludeNames() {
    return Stream.concat(BASICS.keySet().stream().sorted(), Stream.of(ARRAY));
  }

  StaticType resolve(TypeTree tree, Environment environment) {
    return resolve(tree, environment, false);
  }

  /** With {@code runs}, it is the type after {@code new} or {@code extends}. */
  StaticType resolve(TypeTree tree, Environment environment, boolean runs) {
    if (tree instanceof TypeTree.Ident ident) {
      return named(new Name(ident.span(), ident.name()), environment, runs);
    }
    if (tree instanceof TypeTree.Select select) {
      return isPath(select.qualifier(), environment)
          ? inner(typer.terms.infer(select.qualifier(), environment), select.name())
          : log.error(
              select.qualifier().span(), "Only `this`, objects and `val`s can lead to a class.");
    }
    if (tree instanceof TypeTree.Projection projection && !runs) {
      return inner(resolve(projection.qualifier(), environment), projection.name());
    }
    if (tree instanceof TypeTree.Annotated annotated) {
      return resolve(annotated.type(), environment, runs);
    }
    if (tree instanceof TypeTree.Applied applied) {
      return applied.constructor() instanceof TypeTree.Ident ident
              && ident.name().equals(ARRAY)
              && applied.arguments().size() == 1
          ? new StaticType.Array(resolve(applied.arguments().get(0), environment))
          : log.foreign(tree.span(), "generic types but `Array[T]`");
    }
    return runs
        ? log.error(tree.span(), "Expected a class or trait.")
        : compound(tree, environment);
  }

  private StaticType compound(TypeTree tree, Environment environment) {
    if (tree instanceof TypeTree.Function function && !function.contextual()) {
      return StaticType.Structural.function(
          function.parameters().stream().map(part -> unnamed(part, environment)).toList(),
          unnamed(function.result(), environment));
    }
    if (tree instanceof TypeTree.Union union) {
      List<StaticType> others =
          union.parts().stream()
              .map(part -> resolve(part, environment))
              .filter(part -> part != Basic.NULL)
              .toList();
      return others.size() == 1
          ? others.get(0).orNull()
          : log.foreign(tree.span(), "unions but `T | Null`");
    }
    if (tree instanceof TypeTree.Refined refined && refined.parents().isEmpty()) {
      return structural(refined, environment);
    }
    return log.foreign(
        tree.span(),
        tree instanceof TypeTree.ByName
            ? "by-name parameters"
            : tree instanceof TypeTree.Tuple ? "tuples" : "types of this form");
  }

  private StaticType named(Name name, Environment environment, boolean runs) {
    ClassSymbol cls = typer.resolver.cls(name, environment, runs);
    if (cls != null) {
      return new StaticType.Nominal(cls);
    }
    Basic basic = BASICS.get(name.text());
    if (basic != null) {
      return basic;
    }
    return name.text().equals(ARRAY)
        ? log.error(name.span(), "`Array` needs the type of its elements, as in `Array[Int]`.")
        : typer.undefined(name, "The type ");
  }

  private StaticType inner(StaticType owner, Name name) {
    ClassSymbol cls =
        owner.nonNull() instanceof StaticType.Nominal nominal
            ? typer.resolver.inner(nominal.cls(), name)
            : null;
    if (cls != null) {
      return new StaticType.Nominal(cls);
    }
    return owner == Basic.UNKNOWN
        ? owner
        : log.error(name.span(), "`" + owner + "` has no inner class `" + name.text() + "`.");
  }

  /** Whether it always gives the same object. What is not even defined is reported elsewhere. */
  private boolean isPath(Term term, Environment environment) {
    Declaration last = log.quietly(() -> typer.calls.declarationOf(term, environment));
    return (last == null
            || !Set.of(Declaration.Kind.VAR, Declaration.Kind.METHOD).contains(last.kind()))
        && (!(term instanceof Term.Select select) || isPath(select.qualifier(), environment));
  }

  private Declaration unnamed(TypeTree tree, Environment environment) {
    StaticType type = resolve(tree, environment);
    Declaration.Source source = new Declaration.Source(null, Modifiers.NONE, tree, null);
    return new Declaration("x", Declaration.Kind.VAL, null, source, () -> type);
  }

  private StaticType structural(TypeTree.Refined tree, Environment environment) {
    Environment names = environment.nested();
    for (Statement statement : tree.members()) {
      Definition.Method member = typer.definitions.asMethod(statement);
      if (member != null && member.body() == null) {
        Declaration declaration =
            typer.definitions.declare(
                member, Definitions.kindOf(statement), null, () -> environment);
        typer.enter(declaration, names);
        typer.definitions.checkMember(member, declaration, environment);
      } else {
        log.error(statement.span(), "A structural type lists fields and methods, without bodies.");
      }
    }
    return new StaticType.Structural(List.copyOf(names.terms.values()));
  }
}
