package safeinit.core.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.symbols.Member;
import safeinit.syntax.Arguments;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Statement;
import safeinit.syntax.Term;

/**
 * Tells whether a method always selects a member from every element of a collection before it
 * returns, as {@code parts.map(_.instance)} does.
 *
 * <p>It reads the syntax, since the collection comes from a macro and its types are seldom known.
 * Whatever may run later or not at all does not count: a branch, a lazy val, a method, a lazy
 * collection, and a function that is passed to anything but a strict traversal.
 */
final class EagerSelection {
  private final String name;

  private EagerSelection(String name) {
    this.name = name;
  }

  static boolean isIn(Member method, String name) {
    return !method.isCompiled()
        && new EagerSelection(name).in(method.source().tree().body(), false);
  }

  /** {@code traversing} is whether the statement runs for each element. */
  private boolean in(@Nullable Statement statement, boolean traversing) {
    if (statement instanceof Definition.Value value) {
      return !value.modifiers().has(Modifier.LAZY) && in(value.value(), traversing);
    }
    if (statement instanceof Term.Select select) {
      return (traversing && select.name().text().equals(name))
          || in(select.qualifier(), traversing);
    }
    if (statement instanceof Term.Apply apply) {
      List<Term> arguments =
          apply.arguments().values().stream().map(Arguments.Argument::value).toList();
      return in(apply.function(), traversing)
          || (isStrictTraversal(apply.function())
              ? arguments.stream().anyMatch(this::inFunction)
              // An argument of an unknown method may be by-name, but seldom inside a traversal.
              : traversing && inAny(arguments, true));
    }
    return inAny(partsOf(statement), traversing);
  }

  private boolean inAny(List<? extends Statement> statements, boolean traversing) {
    return statements.stream().anyMatch(each -> in(each, traversing));
  }

  private boolean inFunction(Term function) {
    if (function instanceof Term.Block block
        && block.statements().size() == 1
        && block.statements().get(0) instanceof Term only) {
      return inFunction(only);
    }
    if (function instanceof Term.Cases cases) {
      return cases.cases().size() == 1 && in(cases.cases().get(0).body(), true);
    }
    return function instanceof Term.Lambda lambda && in(lambda.body(), true);
  }

  private static List<? extends Statement> partsOf(@Nullable Statement statement) {
    if (statement instanceof Term.Block block) {
      return block.statements();
    } else if (statement instanceof Term.Anonymous creation) {
      return creation.template().body();
    } else if (statement instanceof Term.For comprehension) {
      return List.of(Comprehensions.expand(comprehension));
    } else if (statement instanceof Term.TypeApply applied) {
      return List.of(applied.function());
    } else if (statement instanceof Term.Ascribed ascribed) {
      return List.of(ascribed.term());
    } else if (statement instanceof Term.Infix infix) {
      return infix.operator().text().matches("&&|\\|\\|")
          ? List.of(infix.left())
          : List.of(infix.left(), infix.right());
    } else if (statement instanceof Term.Tuple tuple) {
      return tuple.elements();
    } else if (statement instanceof Term.Interpolation text) {
      return text.arguments();
    }
    return List.of();
  }

  /**
   * Whether it is a method such as {@code map}, on a collection that is not made lazy on the way.
   */
  private static boolean isStrictTraversal(Term function) {
    if (function instanceof Term.TypeApply applied) {
      return isStrictTraversal(applied.function());
    }
    return function instanceof Term.Select select
        && runsFunction("List", select.name().text())
        && isStrict(select.qualifier());
  }

  private static boolean isStrict(Term collection) {
    if (collection instanceof Term.Apply apply) {
      return isStrict(apply.function());
    }
    if (!(collection instanceof Term.Select select) || select.qualifier() instanceof Term.Ident) {
      return collection instanceof Term.Select;
    }
    Behaviour step = Library.behaviour("List", select.name().text());
    return step != null
        && (step.type().equals(Behaviour.SAME) || runsFunction(step.type(), "map"))
        && isStrict(select.qualifier());
  }

  private static boolean runsFunction(String cls, String method) {
    Behaviour behaviour = Library.behaviour(cls, method);
    return behaviour != null && behaviour.is(Behaviour.Trait.RUNS);
  }
}
