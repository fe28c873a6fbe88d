package safeinit.calculus.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.StaticType.Basic;
import safeinit.finding.Phrases;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.syntax.Arguments;
import safeinit.syntax.Modifier;
import safeinit.syntax.Name;
import safeinit.syntax.Template;
import safeinit.syntax.Term;

/** Types names, selections, applications, operators, assignments and {@code new}. */
final class Calls {
  private final Typer typer;
  private final Log log;

  Calls(Typer typer) {
    this.typer = typer;
    this.log = typer.log;
  }

  /** Null if the term is of another form. */
  @Nullable StaticType type(Term term, Environment environment, StaticType expected) {
    if (term instanceof Term.Ident || term instanceof Term.Select) {
      return read(term.span(), resolve(term, environment));
    }
    if (term instanceof Term.Apply apply) {
      return application(apply, environment, expected);
    }
    if (term instanceof Term.New creation) {
      return creation(creation, environment);
    }
    if (term instanceof Term.Assign assign) {
      assignment(assign, environment);
      return Basic.UNIT;
    }
    if (term instanceof Term.Prefix prefix) {
      Name name = new Name(prefix.operator().span(), "unary_" + prefix.operator().text());
      StaticType operand = typer.terms.infer(prefix.operand(), environment);
      return read(term.span(), typer.resolver.member(operand, name, environment));
    }
    return term instanceof Term.Infix infix ? infix(infix, environment) : null;
  }

  /** What a name or selection refers to. A name that is not defined is left to the caller. */
  @Nullable Declaration declarationOf(Term term, Environment environment) {
    if (term instanceof Term.Ident ident) {
      return typer.resolver.term(nameOf(ident), environment);
    }
    if (!(term instanceof Term.Select select)) {
      return null;
    }
    return select.qualifier() instanceof Term.Super parent
        ? inherited(parent, select.name(), environment)
        : typer.resolver.member(
            typer.terms.infer(select.qualifier(), environment), select.name(), environment);
  }

  private @Nullable Declaration resolve(Term term, Environment environment) {
    Declaration found = declarationOf(term, environment);
    if (found == null && term instanceof Term.Ident ident) {
      typer.undefined(nameOf(ident), "");
    }
    return found;
  }

  private static Name nameOf(Term.Ident ident) {
    return new Name(ident.span(), ident.name());
  }

  private @Nullable Declaration inherited(Term.Super parent, Name name, Environment environment) {
    ClassSymbol cls = environment.enclosing(parent.qualifier());
    List<Member> candidates =
        cls == null
            ? List.of()
            : cls.linearization().stream()
                .filter(c -> parent.parent() == null ? c == cls : c.name().equals(parent.parent()))
                .flatMap(c -> c.members().named(name.text()).stream())
                .filter(member -> member.owner() != cls && !member.is(Member.Flag.ABSTRACT))
                .toList();
    Declaration found =
        candidates.isEmpty()
            ? Prelude.find(Prelude.OVERRIDABLE, name.text())
            : typer.table.of(candidates.get(0));
    if (cls == null || found == null || found.kind() != Declaration.Kind.METHOD) {
      log.error(name.span(), "No parent has a method `" + name.text() + "` with a body.");
      return null;
    }
    log.put(log.declarations, name.span(), found);
    return found;
  }

  private StaticType read(Span span, @Nullable Declaration found) {
    if (found == null) {
      return Basic.UNKNOWN;
    }
    // Without `()`, it would be unclear whether the method or its result is the function.
    return !found.parameters().isEmpty()
            || (found.takesArguments() && found.type().nonNull() instanceof StaticType.Structural)
        ? log.error(
            span,
            "`" + found + "` needs its argument list.",
            "To pass a method on, wrap it in a function literal.")
        : found.type();
  }

  private StaticType application(Term.Apply apply, Environment environment, StaticType expected) {
    Term function = apply.function();
    Span span = apply.span();
    Term head = function instanceof Term.TypeApply typed ? typed.function() : function;
    if (head instanceof Term.Ident ident && declarationOf(ident, environment) == null) {
      if (ident.name().equals(WrittenTypes.ARRAY)) {
        StaticType type = array(apply, environment, expected);
        log.put(log.arrays, span.start(), type);
        return type;
      }
      ClassSymbol cls = typer.resolver.cls(nameOf(ident), environment, true);
      if (cls != null && function instanceof Term.Ident) {
        return instance(span, cls, List.of(apply.arguments()), environment);
      }
    }
    List<Term> arguments = argumentsOf(apply.arguments());
    StaticType value;
    if (function instanceof Term.Ident || function instanceof Term.Select) {
      Declaration found = resolve(function, environment);
      if (found == null || isCalled(found, arguments)) {
        boolean newLine = Prelude.FUNCTIONS.get(0).equals(found) && arguments.isEmpty();
        return newLine ? Basic.UNIT : call(span, found, arguments, environment);
      }
      value = found.type();
      log.put(log.types, function.span(), value);
    } else {
      value = typer.terms.infer(function, environment);
    }
    while (head instanceof Term.Apply inner) {
      head = inner.function();
    }
    if (head instanceof Term.Select select) {
      log.put(log.hiddenApplies, span, select.name().text());
    }
    return call(span, implied(value, "apply", function, environment), arguments, environment);
  }

  /** As with {@code toString()}, an empty list may follow a method that is declared without. */
  private static boolean isCalled(Declaration found, List<Term> arguments) {
    return found.takesArguments()
        || (found.kind() == Declaration.Kind.METHOD
            && arguments.isEmpty()
            && found.type().isPrimitive());
  }

  /** The {@code apply} or {@code update} that parentheses stand for. */
  private @Nullable Declaration implied(
      StaticType owner, String name, Term place, Environment environment) {
    Declaration found =
        log.quietly(() -> typer.resolver.member(owner, new Name(place.span(), name), environment));
    if (found != null && found.takesArguments() && !found.has(Modifier.PRIVATE)) {
      return found;
    }
    if (owner != Basic.UNKNOWN) {
      log.error(
          place.span(),
          "Expected something with a method `" + name + "`, but found `" + owner + "`.");
    }
    return null;
  }

  private StaticType call(
      Span span, @Nullable Declaration method, List<Term> arguments, Environment environment) {
    if (method == null) {
      return Basic.UNKNOWN;
    }
    pass(span, Phrases.quoted(method.name()), method.parameters(), arguments, environment);
    return method.type();
  }

  private void pass(
      Span span,
      String callee,
      List<Declaration> parameters,
      List<Term> arguments,
      Environment environment) {
    int wanted = parameters.size();
    if (wanted != arguments.size()) {
      String noun = wanted == 1 ? " argument for " : " arguments for ";
      log.error(
          span, "Expected " + wanted + noun + callee + ", but found " + arguments.size() + ".");
      return;
    }
    for (int i = 0; i < wanted; i++) {
      typer.terms.check(arguments.get(i), environment, parameters.get(i).type());
    }
  }

  private List<Term> argumentsOf(Arguments list) {
    if (list.style() != Arguments.Style.PARENTHESES
        || list.values().stream().anyMatch(value -> value.name() != null || value.spread())) {
      log.foreign(list.span(), "arguments but plain ones in parentheses");
    }
    return list.values().stream().map(Arguments.Argument::value).toList();
  }

  private List<Term> argumentsOf(List<Arguments> lists) {
    if (lists.size() > 1) {
      log.foreign(lists.get(1).span(), "second argument lists for constructors");
    }
    return lists.isEmpty() ? List.of() : argumentsOf(lists.get(0));
  }

  private StaticType array(Term.Apply apply, Environment environment, StaticType expected) {
    List<Term> elements = argumentsOf(apply.arguments());
    StaticType given =
        apply.function() instanceof Term.TypeApply typed
            ? typer.types.resolve(typed.arguments().get(0), environment)
            : expected.nonNull() instanceof StaticType.Array array
                ? array.element()
                : Basic.UNKNOWN;
    List<StaticType> types =
        elements.stream().map(element -> typer.terms.check(element, environment, given)).toList();
    if (given != Basic.UNKNOWN) {
      return new StaticType.Array(given);
    }
    if (elements.isEmpty()) {
      return log.error(apply.span(), "An empty array needs a type, as in `Array[Int]()`.");
    }
    StaticType joined = types.stream().reduce(Basic.UNKNOWN, typer.conformance::join);
    types.forEach(type -> typer.conformance.expect(apply.span(), type, joined));
    return new StaticType.Array(joined);
  }

  /** T-NEW. */
  private StaticType creation(Term.New creation, Environment environment) {
    Template.Parent parent = creation.parent();
    StaticType type = typer.types.resolve(parent.type(), environment, true);
    if (type instanceof StaticType.Nominal nominal) {
      return instance(creation.span(), nominal.cls(), parent.arguments(), environment);
    }
    if (type instanceof StaticType.Array) {
      log.sizedArrays.add(creation.span());
      List<Declaration> length = List.of(Declaration.of("length", Declaration.Kind.VAL, Basic.INT));
      pass(creation.span(), "`Array`", length, argumentsOf(parent.arguments()), environment);
    } else if (type != Basic.UNKNOWN) {
      log.error(parent.span(), "Expected a class, but found `" + type + "`.");
    }
    return type;
  }

  private StaticType instance(
      Span span, ClassSymbol cls, List<Arguments> lists, Environment environment) {
    if (cls.isAbstract()) {
      log.error(span, Phrases.quoted(cls) + " is abstract, so it has no instances of its own.");
    }
    construct(span, cls, lists, environment);
    return new StaticType.Nominal(cls);
  }

  void construct(Span span, ClassSymbol cls, List<Arguments> lists, Environment environment) {
    pass(span, Phrases.quoted(cls), typer.table.parametersOf(cls), argumentsOf(lists), environment);
  }

  private StaticType infix(Term.Infix infix, Environment environment) {
    Name operator = infix.operator();
    String name = operator.text();
    StaticType left = typer.terms.infer(infix.left(), environment);
    if (name.matches("[-+*/%]=")) {
      Name plain = new Name(operator.span(), name.substring(0, 1));
      StaticType result = operation(left, plain, infix, environment);
      typer.conformance.expect(infix.span(), result, left);
      checkCompound(infix.left(), environment);
      return Basic.UNIT;
    }
    return operation(left, operator, infix, environment);
  }

  private StaticType operation(
      StaticType left, Name operator, Term.Infix infix, Environment environment) {
    if (left.nonNull() == Basic.INT && operator.text().equals("+")) {
      StaticType right = typer.terms.infer(infix.right(), environment);
      if (right == Basic.STRING) {
        return right;
      }
      typer.conformance.expect(infix.right().span(), right, Basic.INT);
      return Basic.INT;
    }
    Declaration method = typer.resolver.member(left, operator, environment);
    return call(infix.span(), method, List.of(infix.right()), environment);
  }

  /** The target is evaluated for the read and again for the write, so it must run no code. */
  private void checkCompound(Term target, Environment environment) {
    if (!isInert(target, environment) || target instanceof Term.Literal) {
      log.error(
          target.span(),
          "Only a variable, a field or an array's element can be updated with an operator.",
          "Write the assignment out.");
    } else if (!(target instanceof Term.Apply)) {
      assignable(target, log.quietly(() -> declarationOf(target, environment)));
    }
  }

  private boolean isInert(Term term, Environment environment) {
    if (term instanceof Term.Apply element) {
      return log.types.get(element.function().span()) instanceof StaticType.Array
          && isInert(element.function(), environment)
          && element.arguments().values().stream().allMatch(i -> isInert(i.value(), environment));
    }
    Declaration found = log.quietly(() -> declarationOf(term, environment));
    return found == null
        ? term instanceof Term.This || term instanceof Term.Literal || term instanceof Term.Ident
        : found.kind() != Declaration.Kind.METHOD
            && (!(term instanceof Term.Select select) || isInert(select.qualifier(), environment));
  }

  private void assignment(Term.Assign assign, Environment environment) {
    Term target = assign.target();
    if (target instanceof Term.Apply element) {
      StaticType owner = typer.terms.infer(element.function(), environment);
      List<Term> arguments = new ArrayList<>(argumentsOf(element.arguments()));
      arguments.add(assign.value());
      call(assign.span(), implied(owner, "update", target, environment), arguments, environment);
    } else if (target instanceof Term.Ident || target instanceof Term.Select) {
      Declaration variable = resolve(target, environment);
      assignable(target, variable);
      if (variable != null) {
        typer.terms.check(assign.value(), environment, variable.type());
      }
    } else {
      log.error(target.span(), "Expected a variable, a field or an element to assign.");
    }
  }

  private void assignable(Term target, @Nullable Declaration found) {
    if (found != null && found.kind() != Declaration.Kind.VAR) {
      log.error(target.span(), "Expected a `var` to assign, but found `" + found + "`.");
    }
  }
}
