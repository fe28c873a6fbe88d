package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import safeinit.core.Assumption;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.library.Behaviour;
import safeinit.library.Library;
import safeinit.source.Span;
import safeinit.symbols.Member;
import safeinit.symbols.Path;
import safeinit.symbols.Paths;
import safeinit.symbols.Substitution;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;
import safeinit.syntax.Term;

/** Lowers operators, assignments and interpolations, all of which are calls in the end. */
final class Operators {
  private final Lowering lowering;

  Operators(Lowering lowering) {
    this.lowering = lowering;
  }

  Typed prefix(Term.Prefix prefix, Context context) {
    Typed operand = lowering.terms.lower(prefix.operand(), context);

    return lowering.selections.select(
        prefix.span(), operand, "unary_" + prefix.operator().text(), context);
  }

  Typed infix(Term.Infix infix, Context context, Type expected) {
    String name = infix.operator().text();
    if (name.endsWith(":")) {
      Application application =
          Application.of(
              lowering.named(infix.span(), infix.operator().span()),
              List.of(Operands.of(infix.left())));
      return lowering.selections.member(
          lowering.terms.lower(infix.right(), context), name, application, context, expected);
    }
    if (isAssignment(name)) {
      return compound(infix, Operands.Form.OPERAND, context);
    }
    boolean logical = name.equals("&&") || name.equals("||");
    Type condition = logical && expected.equals(Type.BOOLEAN) ? expected : Type.UNKNOWN;
    Typed left = lowering.terms.lower(infix.left(), context, condition);
    if (logical && left.type().classes().isEmpty()) {
      return shortCircuit(left, infix, context, condition);
    }
    boolean againstNull =
        infix.right() instanceof Term.Literal literal && literal.kind() == Term.Literal.Kind.NULL;
    if (againstNull
        && (name.equals("==") || name.equals("!="))) { // No `equals` is called for that.
      return lowering.externals.member(
          left, name.equals("==") ? "eq" : "ne", operandOf(infix), context);
    }
    return lowering.selections.member(left, name, operandOf(infix), context, expected);
  }

  /**
   * Libraries have these operators too, for properties and parsers, and may keep the right side.
   */
  private Typed shortCircuit(Typed left, Term.Infix infix, Context context, Type expected) {
    String name = infix.operator().text();
    boolean and = name.equals("&&");
    Typed second = lowering.terms.lower(infix.right(), context, expected);
    boolean onBooleans =
        Stream.of(expected, left.type(), second.type()).anyMatch(Type.BOOLEAN::equals);
    Expr right =
        onBooleans
            ? second.expr()
            : lowering
                .assume(Assumption.Kind.ARGUMENT_RUNS_NOW, infix.operator().span(), name, second)
                .expr();
    Expr decided = and ? Constants.FALSE : Constants.TRUE;

    return new Typed(
        and
            ? new Expr.Branch(left.expr(), right, decided)
            : new Expr.Branch(left.expr(), decided, right),
        left.type().isKnown() || !onBooleans ? left.type() : Type.BOOLEAN);
  }

  /**
   * The lists after an operator in parentheses are the operator's own, as in {@code (0 /: xs)(f)}.
   */
  Typed applied(Term.Infix infix, Application further, Context context, Type expected) {
    String name = infix.operator().text();
    Behaviour fold = Library.behaviour(Library.UNLISTED, name);
    if (fold == null || !fold.hasSeed()) {
      return lowering.calls.applyValue(
          lowering.terms.lower(infix, context), further, context, expected);
    }
    boolean leftward = name.endsWith(":");
    Typed receiver = lowering.terms.lower(leftward ? infix.right() : infix.left(), context);
    List<Operands> lists = new ArrayList<>(further.lists());
    lists.add(0, Operands.of(leftward ? infix.left() : infix.right()));
    return lowering.selections.member(
        receiver,
        name,
        Application.of(lowering.named(infix.span(), infix.operator().span()), lists),
        context,
        expected);
  }

  private Application operandOf(Term.Infix infix) {
    return operandOf(infix, Operands.Form.OPERAND);
  }

  private Application operandOf(Term.Infix infix, Operands.Form form) {
    return Application.of(
        lowering.spanOfCall(infix.span(), infix.operator()),
        List.of(Operands.ofInfix(infix.right(), form)));
  }

  static boolean isAssignment(String name) {
    return name.endsWith("=")
        && !name.startsWith("=")
        && !Character.isLetter(name.charAt(0))
        && !Set.of("<=", ">=", "!=").contains(name);
  }

  /** {@code a += b} is a call if {@code a} has that method, and else {@code a = a + b}. */
  Typed compound(Term.Infix infix, Operands.Form form, Context context) {
    String name = infix.operator().text();
    Typed left = lowering.terms.lower(infix.left(), context);
    boolean hasMethod =
        lowering.references.declares(left.type(), name)
            || (left.type() instanceof Type.External external
                && Library.isMutable(Library.listed(external.name())));
    if (hasMethod || !isAssignable(left)) {
      return lowering.selections.member(left, name, operandOf(infix, form), context, Type.UNKNOWN);
    }
    Typed value =
        lowering.selections.member(
            left,
            name.substring(0, name.length() - 1),
            operandOf(infix, form),
            context,
            left.type());
    return store(infix.span(), infix.left(), Operand.lowered(infix.span(), value), context);
  }

  private boolean isAssignable(Typed target) {
    if (target.expr() instanceof Expr.Assumed assumed) {
      return isAssignable(new Typed(assumed.body(), target.type()));
    }
    if (target.expr() instanceof Expr.Local local) {
      return local.variable().mutable();
    }
    if (!(target.expr() instanceof Expr.Call call)) {
      return false;
    }
    if (call.selector() instanceof Selector.Virtual virtual && call.arguments().isEmpty()) {
      Member member = virtual.member();
      return member.kind() == Member.Kind.VAR
          || !member.owner().members().named(member.name() + "_=").isEmpty();
    }
    boolean element = call.selector().name().equals("apply");
    return Subtyping.isPrimitive(target.type())
        || (element
            && call.selector() instanceof Selector.Named named
            && named.owner().equals("Array"));
  }

  Typed assign(Term.Assign assign, Context context) {
    Span name =
        assign.target() instanceof Term.Select select
            ? select.name().span()
            : assign.target().span();
    return store(
        lowering.named(assign.span(), name), assign.target(), Operand.of(assign.value()), context);
  }

  private Typed store(Span span, Term target, Operand value, Context context) {
    if (target instanceof Term.Apply element) {
      List<Operand> operands = new ArrayList<>(Operands.of(element.arguments()).values());
      operands.add(value);
      Typed owner = lowering.terms.lower(element.function(), context);
      return lowering.selections.member(
          owner,
          "update",
          Application.of(span, List.of(Operands.of(operands))),
          context,
          Type.UNKNOWN);
    }
    if (target instanceof Term.Select select) {
      Typed owner = lowering.terms.lower(select.qualifier(), context);
      return storeInMember(span, owner, select.name().text(), value, context);
    }
    Path path = Paths.resolve(target, context.scope());
    if (path instanceof Path.Select select) {
      Typed owner = lowering.references.value(select.prefix(), target.span(), context);
      return storeInMember(span, owner, select.alternatives().get(0).name(), value, context);
    }
    if (path instanceof Path.Local local && local.term() instanceof LocalValue variable) {
      Expr lowered = value.adapted(lowering, context, variable.type()).expr();
      return Typed.unit(
          new Expr.SetLocal(
              lowering.site(span), variable.reference(lowering.site(target.span())), lowered));
    }
    String name = target instanceof Term.Ident ident ? ident.name() : "";
    return storeInMember(span, Typed.UNKNOWN, name, value, context);
  }

  private Typed storeInMember(Span span, Typed owner, String name, Operand value, Context context) {
    for (Member field : lowering.references.members(owner, name)) {
      if (field.kind() == Member.Kind.VAR && field.isCompiled()) {
        return lowering.externals.member(
            owner,
            name + "_=",
            Application.of(span, List.of(Operands.of(List.of(value)))),
            context);
      }
      if (field.kind() == Member.Kind.VAR) {
        Type type = Substitution.seenFrom(owner.type(), field.owner()).apply(field.type());
        Expr lowered = value.adapted(lowering, context, type).expr();
        return Typed.unit(new Expr.Assign(lowering.site(span), owner.expr(), field, lowered));
      }
    }
    return lowering.selections.member(
        owner,
        name + "_=",
        Application.of(span, List.of(Operands.of(List.of(value)))),
        context,
        Type.UNKNOWN);
  }

  Typed interpolation(Term.Interpolation interpolation, Context context) {
    String name = interpolation.interpolator().text();
    Span span = interpolation.span();
    if (Library.behaviour("StringContext", name) == null) {
      Typed parts = new Typed(Expr.UNKNOWN, Type.named("StringContext"));
      Operands operands = Operands.of(interpolation.arguments().stream().map(Operand::of).toList());
      return lowering.selections.member(
          parts, name, Application.of(span, List.of(operands)), context, Type.UNKNOWN);
    }
    List<Expr> pieces = new ArrayList<>();
    for (int i = 0; i < interpolation.parts().size(); i++) {
      pieces.add(new Expr.Literal(Term.Literal.Kind.STRING, interpolation.parts().get(i)));
      if (i < interpolation.arguments().size()) {
        pieces.add(lowering.terms.lower(interpolation.arguments().get(i), context).expr());
      }
    }
    return new Typed(
        new Expr.LibraryCall(lowering.site(span), "StringContext", name, pieces), Type.STRING);
  }
}
