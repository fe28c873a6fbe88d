package safeinit.calculus.typing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.StaticType.Basic;
import safeinit.symbols.ClassSymbol;
import safeinit.syntax.Definition;
import safeinit.syntax.Parameter;
import safeinit.syntax.Statement;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/** Types expressions: control, blocks and function literals here, and the rest by handing it on. */
final class Terms {
  private static final Map<Class<? extends Term>, String> FOREIGN =
      Map.of(
          Term.Match.class, "pattern matching",
          Term.Cases.class, "pattern matching",
          Term.Try.class, "exceptions",
          Term.Throw.class, "exceptions",
          Term.Return.class, "`return`",
          Term.For.class, "`for`",
          Term.Tuple.class, "tuples",
          Term.TypeApply.class, "type arguments, but for `Array[T](…)`");

  private final Typer typer;
  private final Log log;

  Terms(Typer typer) {
    this.typer = typer;
    this.log = typer.log;
  }

  StaticType infer(Term term, Environment environment) {
    return check(term, environment, Basic.UNKNOWN);
  }

  /** The body of a method or function, whose value is dropped if {@code Unit} is expected. */
  StaticType result(Term body, Environment environment, StaticType expected) {
    StaticType found = check(body, environment, expected == Basic.UNIT ? Basic.UNKNOWN : expected);
    return expected == Basic.UNKNOWN ? found : expected;
  }

  /** The expected type goes into branches and blocks, so that an error sits on its cause. */
  StaticType check(Term term, Environment environment, StaticType expected) {
    StaticType type;
    Term region = regionBody(term, environment);
    if (region != null) {
      type = check(region, environment, expected);
    } else if (term instanceof Term.Annotated annotated) {
      type = check(annotated.term(), environment, expected);
    } else if (term instanceof Term.Block block) {
      type = block(block, environment.nested(), expected);
    } else if (term instanceof Term.If branch && branch.otherwise() != null) {
      type = branch(branch, branch.otherwise(), environment, expected);
    } else {
      type = simple(term, environment, expected);
      typer.conformance.expect(term.span(), type, expected);
    }
    log.put(log.types, term.span(), type);
    return type;
  }

  private @Nullable Term regionBody(Term term, Environment environment) {
    if (term instanceof Term.Apply apply
        && apply.function() instanceof Term.Ident ident
        && ident.name().equals("region")
        && apply.arguments().values().size() == 1
        && typer.calls.declarationOf(ident, environment) == null) {
      return apply.arguments().values().get(0).value();
    }
    return term instanceof Term.Region region ? region.body() : null;
  }

  private StaticType simple(Term term, Environment environment, StaticType expected) {
    if (term instanceof Term.Literal literal) {
      return literal(literal);
    }
    if (term instanceof Term.This self) {
      ClassSymbol cls = environment.enclosing(self.qualifier());
      return cls != null
          ? new StaticType.Nominal(cls)
          : log.error(term.span(), "There is no such `this` here.");
    }
    if (term instanceof Term.Lambda lambda && !lambda.contextual()) {
      return function(lambda, environment, expected);
    }
    if (term instanceof Term.Ascribed ascribed) {
      StaticType type = typer.types.resolve(ascribed.type(), environment);
      check(ascribed.term(), environment, type);
      return type;
    }
    if (term instanceof Term.If branch) {
      return guarded(branch.condition(), branch.then(), environment);
    }
    if (term instanceof Term.While loop) {
      return guarded(loop.condition(), loop.body(), environment);
    }
    if (term instanceof Term.Interpolation text && text.interpolator().text().equals("s")) {
      text.arguments().forEach(argument -> infer(argument, environment));
      return Basic.STRING;
    }
    if (term instanceof Term.Anonymous creation) {
      ClassSymbol cls = typer.table.enterLocal(creation.span(), environment);
      checkLocal(cls);
      return cls == null ? Basic.UNKNOWN : new StaticType.Nominal(cls);
    }
    StaticType type = typer.calls.type(term, environment, expected);
    if (type != null || term instanceof Term.Malformed) {
      return Objects.requireNonNullElse(type, Basic.UNKNOWN);
    }
    return log.foreign(
        term.span(), FOREIGN.getOrDefault(term.getClass(), "expressions of this form"));
  }

  private StaticType literal(Term.Literal literal) {
    StaticType type = typeOf(literal.kind());
    if (literal.kind() == Term.Literal.Kind.DEFAULT) {
      return log.error(literal.span(), "Only a field that is a `var` can start as `_`.");
    }
    if (type == Basic.INT && new BigInteger(literal.text()).bitLength() >= Integer.SIZE) {
      return log.error(literal.span(), "This number does not fit an `Int`.");
    }
    return type != Basic.UNKNOWN
        ? type
        : log.foreign(literal.span(), "literals but those of `Int`, `Boolean` and `String`");
  }

  static StaticType typeOf(Term.Literal.Kind kind) {
    return switch (kind) {
      case INT -> Basic.INT;
      case BOOLEAN -> Basic.BOOLEAN;
      case STRING -> Basic.STRING;
      case NULL -> Basic.NULL;
      case UNIT -> Basic.UNIT;
      default -> Basic.UNKNOWN;
    };
  }

  private StaticType guarded(Term condition, Term body, Environment environment) {
    check(condition, environment, Basic.BOOLEAN);
    infer(body, environment);
    return Basic.UNIT;
  }

  private StaticType branch(
      Term.If branch, Term otherwise, Environment environment, StaticType expected) {
    check(branch.condition(), environment, Basic.BOOLEAN);
    StaticType one = check(branch.then(), environment, expected);
    StaticType other = check(otherwise, environment, expected);
    StaticType joined = typer.conformance.join(one, other);
    if (!typer.conformance.conforms(joined, expected, null)) {
      return expected;
    }
    typer.conformance.expect(branch.then().span(), one, joined);
    typer.conformance.expect(otherwise.span(), other, joined);
    return joined;
  }

  private StaticType function(Term.Lambda lambda, Environment outer, StaticType expected) {
    List<Parameter> written = lambda.parameters();
    Declaration wanted =
        expected.nonNull() instanceof StaticType.Structural structural
            ? structural.function()
            : null;
    List<Declaration> parameters = new ArrayList<>();
    for (Parameter parameter : written) {
      Declaration declaration = typer.definitions.declare(parameter, () -> outer);
      if (parameter.type() == null
          && wanted != null
          && wanted.parameters().size() == written.size()) {
        declaration.settle(wanted.parameters().get(parameters.size()).type());
      }
      parameters.add(declaration);
    }
    Environment environment = typer.definitions.enter(written, parameters, outer);
    StaticType result =
        result(lambda.body(), environment, wanted == null ? Basic.UNKNOWN : wanted.type());
    return StaticType.Structural.function(
        parameters, Declaration.of("", Declaration.Kind.VAL, result));
  }

  /** A block's definitions are visible from its first line. */
  private StaticType block(Term.Block block, Environment environment, StaticType expected) {
    List<Statement> statements = block.statements();
    Term last =
        !statements.isEmpty() && statements.get(statements.size() - 1) instanceof Term term
            ? term
            : null;
    statements.subList(0, statements.size() - (last == null ? 0 : 1)).stream()
        .map(statement -> declare(statement, environment))
        .toList()
        .forEach(Runnable::run);
    if (last != null) {
      return check(last, environment, expected);
    }
    typer.conformance.expect(block.span(), Basic.UNIT, expected);
    return Basic.UNIT;
  }

  /** Enters the statement's name now, and gives what checks it when its turn comes. */
  private Runnable declare(Statement statement, Environment environment) {
    if (statement instanceof Term term) {
      return () -> infer(term, environment);
    }
    if (statement instanceof Definition.Class tree) {
      ClassSymbol cls = typer.table.enterLocal(tree.span(), environment);
      return () -> checkLocal(cls);
    }
    Definition.Method tree = typer.definitions.asMethod(statement);
    if (tree == null) {
      return () -> typer.definitions.checkForm(statement);
    }
    Declaration local =
        typer.definitions.declare(tree, Definitions.kindOf(statement), null, () -> environment);
    typer.enter(local, environment);
    if (local.isField()) {
      environment.values.add(tree.span());
    }
    return () -> checkLocal(tree, local, environment);
  }

  private void checkLocal(Definition.Method tree, Declaration local, Environment environment) {
    Term body = tree.body();
    if (body == null) {
      log.error(tree.name().span(), "A local definition needs a right-hand side.");
    } else if (local.isField()) {
      typer.definitions.checkHeader(tree.name(), tree.modifiers(), List.of(), List.of());
      TypeTree written = tree.result();
      local.settle(written == null ? Basic.UNKNOWN : typer.types.resolve(written, environment));
      StaticType found = check(body, environment, local.type());
      local.settle(written == null ? found : local.type());
    } else if (!log.isQuiet()) {
      typer.definitions.check(tree, local, environment);
    }
  }

  private void checkLocal(@Nullable ClassSymbol cls) {
    if (cls != null && !log.isQuiet()) {
      typer.classes.check(cls);
    }
  }
}
