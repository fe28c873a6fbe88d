package safeinit.calculus.typing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.StaticType.Basic;
import safeinit.symbols.Member;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Parameter;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.Term;
import safeinit.syntax.TypeParameter;
import safeinit.syntax.TypeTree;

/** Declares and checks fields, locals and methods. A value is a method without parameters here. */
final class Definitions {
  private static final Set<Modifier> FOREIGN_MODIFIERS =
      EnumSet.of(
          Modifier.CASE, Modifier.ERASED, Modifier.IMPLICIT, Modifier.INLINE, Modifier.TRANSPARENT);

  private final Typer typer;
  private final Log log;

  /** Those whose inference met itself, or an error. Only without errors are they the cause. */
  final List<Name> unsettled = new ArrayList<>();

  Definitions(Typer typer) {
    this.typer = typer;
    this.log = typer.log;
  }

  static Declaration.Kind kindOf(Statement statement) {
    return statement instanceof Definition.Value value
        ? Declaration.Kind.ofValue(value.modifiers())
        : Declaration.Kind.METHOD;
  }

  /** Null if the statement does not define one name. */
  Definition.@Nullable Method asMethod(Statement statement) {
    if (statement instanceof Definition.Value value
        && value.patterns().size() == 1
        && value.patterns().get(0) instanceof Pattern.Bind bind
        && bind.pattern() instanceof Pattern.Wildcard) {
      return new Definition.Method(
          value.span(),
          value.modifiers(),
          bind.name(),
          List.of(),
          List.of(),
          value.type(),
          value.value());
    }
    return statement instanceof Definition.Method method ? method : null;
  }

  Declaration declare(
      Definition.Method tree,
      Declaration.Kind kind,
      @Nullable Member member,
      Supplier<Environment> scope) {
    List<Declaration> parameters =
        parametersOf(tree.clauses()).stream().map(parameter -> declare(parameter, scope)).toList();
    TypeTree written = tree.result();
    Term body = tree.body();
    Supplier<StaticType> type =
        () -> {
          Environment environment = scope.get().with(parameters);
          if (written != null) {
            return typer.types.resolve(written, environment);
          }
          return body == null ? Basic.UNKNOWN : typer.terms.infer(body, environment);
        };
    return new Declaration(
        tree.name().text(),
        kind,
        tree.clauses().isEmpty() ? null : parameters,
        new Declaration.Source(tree.name().span(), tree.modifiers(), written, member),
        () -> log.quietly(type));
  }

  Declaration declare(Parameter parameter, Supplier<Environment> scope) {
    TypeTree written = parameter.type();
    return new Declaration(
        parameter.name().text(),
        Declaration.Kind.VAL,
        null,
        new Declaration.Source(parameter.name().span(), parameter.modifiers(), written, null),
        () ->
            written == null
                ? Basic.UNKNOWN
                : log.quietly(() -> typer.types.resolve(written, scope.get())));
  }

  private static List<Parameter> parametersOf(List<Parameter.Clause> clauses) {
    return clauses.stream().flatMap(clause -> clause.parameters().stream()).toList();
  }

  void checkMember(Definition.Method tree, Declaration declaration, Environment environment) {
    if (Prelude.isReserved(declaration.name())) {
      log.error(tree.name().span(), "The meaning of `" + declaration.name() + "` is fixed.");
    }
    check(tree, declaration, environment);
  }

  void check(Definition.Method tree, Declaration declaration, Environment outer) {
    Name name = tree.name();
    checkHeader(name, tree.modifiers(), tree.typeParameters(), tree.clauses());
    log.put(log.declarations, name.span(), declaration);
    Environment environment = enter(parametersOf(tree.clauses()), declaration.parameters(), outer);
    if (tree.result() != null) {
      typer.types.resolve(tree.result(), environment);
    }
    Term body = tree.body();
    Member member = declaration.member();
    boolean unset = member != null && member.is(Member.Flag.UNSET);
    if (tree.result() == null && (body == null || unset)) {
      log.error(name.span(), "`" + name.text() + "` needs a type.");
    } else if (body != null && !unset) {
      typer.terms.result(body, environment, declaration.type());
      if (!declaration.type().isKnown() && !log.isQuiet()) {
        unsettled.add(name);
      }
    }
  }

  /** The environment of the code that takes these parameters. */
  Environment enter(List<Parameter> written, List<Declaration> parameters, Environment outer) {
    Environment environment = outer.nested();
    for (int i = 0; i < written.size(); i++) {
      TypeTree type = written.get(i).type();
      if (type != null) {
        typer.types.resolve(type, outer);
      } else if (parameters.get(i).type() == Basic.UNKNOWN) {
        log.error(written.get(i).span(), "This parameter needs a type.");
      }
      typer.enter(parameters.get(i), environment);
    }
    return environment;
  }

  void checkHeader(
      Name name,
      Modifiers modifiers,
      List<TypeParameter> generics,
      List<Parameter.Clause> clauses) {
    for (Modifier modifier : FOREIGN_MODIFIERS) {
      if (modifiers.has(modifier)) {
        log.foreign(name.span(), "`" + modifier.name().toLowerCase(Locale.ROOT) + "` definitions");
      }
    }
    if (!generics.isEmpty()) {
      log.foreign(name.span(), "type parameters");
    }
    if (clauses.stream().anyMatch(Parameter.Clause::contextual)) {
      log.foreign(name.span(), "implicit parameters");
    } else if (clauses.size() > 1) {
      log.foreign(name.span(), "second parameter lists");
    }
    for (Parameter parameter : parametersOf(clauses)) {
      if (parameter.defaultValue() != null) {
        log.foreign(parameter.defaultValue().span(), "default arguments");
      }
    }
  }

  /** Reports a statement that is neither an expression nor a definition of the language. */
  void checkForm(Statement statement) {
    Definition.Method method = asMethod(statement);
    if (method != null && method.name().text().equals("this")) {
      log.foreign(method.name().span(), "secondary constructors");
    } else if (statement instanceof Definition.Value && method == null) {
      log.foreign(statement.span(), "patterns, and one definition has one name");
    } else if (statement instanceof Definition.TypeMember) {
      log.foreign(statement.span(), "type aliases or type members");
    } else if (statement instanceof Statement.Extension) {
      log.foreign(statement.span(), "extension methods");
    } else if (statement instanceof Statement.Import || statement instanceof Statement.Packaging) {
      log.foreign(statement.span(), "packages or imports: one file is the whole program");
    }
  }
}
