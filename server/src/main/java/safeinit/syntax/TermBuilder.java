package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import safeinit.grammar.Lexeme;
import safeinit.grammar.ScalaParser.*;
import safeinit.source.Span;

/** Builds expressions: operations, lambdas, assignments and ascriptions. */
final class TermBuilder {
  private final TreeBuilder tree;

  /** The underscores of the expressions that are being built; the innermost one's come last. */
  private final List<Parameter> placeholders = new ArrayList<>();

  private int firstPlaceholder;

  TermBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  @Nullable Term optional(@Nullable ExprContext expr) {
    return expr == null ? null : term(expr);
  }

  Term term(ExprContext expr) {
    if (tree.depth > 0 && isPlaceholder(expr)) {
      return typedPlaceholder(expr);
    }
    int outer = firstPlaceholder;
    firstPlaceholder = placeholders.size();
    tree.depth++;
    Term term = unbound(expr);
    tree.depth--;
    if (placeholders.size() > firstPlaceholder) {
      List<Parameter> own = placeholders.subList(firstPlaceholder, placeholders.size());
      term = new Term.Lambda(Spans.of(expr), List.copyOf(own), false, term);
      own.clear();
    }
    firstPlaceholder = outer;
    return ((Lexeme) expr.start).followsRegionComment()
        ? new Term.Region(Spans.of(expr), term)
        : term;
  }

  /** A lone underscore is a parameter of the expression around it. */
  private static boolean isPlaceholder(ExprContext expr) {
    if (expr.first == null || expr.sign != null || !isAlone(expr)) {
      return false;
    }
    ArgumentsContext group = expr.first.group;
    return group == null
        ? expr.first.start.getType() == UNDERSCORE
        : group.items.size() == 1 && isPlaceholder(group.items.get(0));
  }

  private static boolean isAlone(ExprContext expr) {
    return expr.rest.isEmpty() && expr.first.suffixes.isEmpty() && expr.first.prefix == null;
  }

  private Term typedPlaceholder(ExprContext expr) {
    Term term = unbound(expr);
    if (term instanceof Term.Ascribed ascribed && !(ascribed.type() instanceof TypeTree.Repeated)) {
      Name name = placeholders.remove(placeholders.size() - 1).name();
      placeholders.add(new Parameter(term.span(), Modifiers.NONE, name, ascribed.type(), null));
      return ascribed.term();
    }
    return term;
  }

  Term placeholder(Span span) {
    int number = placeholders.size() - firstPlaceholder + 1;
    String name = number == 1 ? "_$1" : "_$".concat(Integer.toString(number)).intern();
    placeholders.add(new Parameter(span, Modifiers.NONE, new Name(span, name), null, null));
    return new Term.Ident(span, name);
  }

  private Term unbound(ExprContext expr) {
    if (expr.first == null) {
      return expr.keyword == null ? term(expr.right) : tree.controls.control(expr.keyword);
    }
    if (expr.sign != null && expr.sign.getType() != EQUALS) {
      return lambda(Spans.of(expr), expr, expr.sign, term(expr.right));
    }
    Term term = tree.operands.operand(expr.first);
    if (!expr.rest.isEmpty()) {
      term = operations(term, expr);
    }
    if (expr.sign != null) {
      return new Term.Assign(Spans.of(expr), term, term(expr.right));
    }
    return expr.ascribed == null ? term : ascription(Spans.of(expr), term, expr.ascribed);
  }

  private Term operations(Term first, ExprContext expr) {
    Chain chain = new Chain(first, Spans.of(expr.first));
    for (OperationContext operation : expr.rest) {
      if (operation.right != null && operation.start.getType() != MATCH) {
        Term right = tree.operands.operand(operation.right);
        chain.add(Spans.name(operation.start), new Operand(right, Spans.of(operation.right)));
      } else {
        Span span = Spans.of(expr.start, operation.stop);
        chain.restart(new Operand(postfix(span, chain.result().term(), operation), span));
      }
    }
    return chain.result().term();
  }

  private Term postfix(Span span, Term left, OperationContext operation) {
    if (operation.start.getType() != MATCH) {
      return new Term.Select(span, left, Spans.name(operation.start));
    }
    OperandContext right = operation.right;
    if (right == null || right.braces == null) {
      return tree.malformed(span, "expected cases after `match`");
    }
    int start = span.start();
    return tree.operands.suffixes(start, tree.controls.match(start, left, right.braces), right);
  }

  private Term ascription(Span span, Term term, AscriptionContext ascription) {
    List<Annotation> annotations = new ArrayList<>();
    for (AnnotationContext note : ascription.notes) {
      annotations.add(tree.signatures.annotation(note));
    }
    TypeTree type = tree.types.optional(ascription.declared);
    for (Annotation note : type instanceof TypeTree.Annotated t ? t.annotations() : annotations) {
      if (note.silencesFindings()) {
        tree.nowarn.add(span);
      }
    }
    if (type != null) {
      return new Term.Ascribed(span, term, type);
    }
    Span own = span.through(annotations.get(annotations.size() - 1).span());
    Term annotated = new Term.Annotated(own, term, List.copyOf(annotations));
    return ascription.cases == null
        ? annotated
        : tree.controls.match(span.start(), annotated, ascription.cases);
  }

  /** A lambda whose body is the rest of its block. */
  Term blockLambda(StatementContext statement) {
    tree.depth++;
    Term body = tree.statements.block(statement.rest);
    tree.depth--;
    Span span = Spans.of(statement);
    Term lambda = lambda(span, statement.term, statement.arrow, body);
    return ((Lexeme) statement.start).followsRegionComment()
        ? new Term.Region(span, lambda)
        : lambda;
  }

  private Term lambda(Span span, ExprContext head, Token arrow, Term body) {
    List<Parameter> parameters = parameters(head);
    if (parameters == null) {
      String message = "expected a function's parameters before `" + arrow.getText() + "`";
      tree.report(Spans.of(head.start, arrow), message);
      return new Term.Malformed(span);
    }
    return new Term.Lambda(span, parameters, arrow.getText().equals("?=>"), body);
  }

  /** What stands before an arrow, read as parameters, if it can be. */
  @Nullable List<Parameter> parameters(ExprContext head) {
    if (head.first == null || head.first.group == null || !isAlone(head)) {
      Parameter only = parameter(head);
      return only == null ? null : List.of(only);
    }
    List<Parameter> parameters = new ArrayList<>();
    for (ExprContext item : head.first.group.items) {
      Parameter parameter = item.sign == null ? parameter(item) : null;
      if (parameter == null) {
        return null;
      }
      parameters.add(parameter);
    }
    return List.copyOf(parameters);
  }

  private @Nullable Parameter parameter(ExprContext expr) {
    Token name = expr.first == null ? null : expr.first.atom;
    if (name == null || name.getText().isEmpty() || !isAlone(expr)) {
      return null;
    }
    boolean implicit = expr.start.getType() == IMPLICIT_PARAMETER;
    return new Parameter(
        Spans.of(expr.start, expr.ascribed == null ? name : expr.stop),
        implicit ? SignatureBuilder.with(Modifiers.NONE, Modifier.IMPLICIT) : Modifiers.NONE,
        Spans.name(name),
        expr.ascribed == null ? null : tree.types.optional(expr.ascribed.declared),
        null);
  }

  /** A term, and its extent with the parentheses around it. */
  private record Operand(Term term, Span span) {}

  private static final class Chain extends Operators<Operand> {
    Chain(Term first, Span span) {
      super(new Operand(first, span));
    }

    @Override
    Operand combine(Operand left, Name operator, Operand right) {
      Span span = left.span().through(right.span());
      return new Operand(new Term.Infix(span, left.term(), operator, right.term()), span);
    }
  }
}
