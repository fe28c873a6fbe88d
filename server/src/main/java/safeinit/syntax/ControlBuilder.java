package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;
import safeinit.grammar.ScalaParser.*;
import safeinit.source.Span;

/** Builds conditionals, loops, matches and the like. */
final class ControlBuilder {
  private final TreeBuilder tree;

  ControlBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Term control(ControlContext control) {
    TermBuilder terms = tree.terms;
    Span span = Spans.of(control);
    int keyword = control.start.getType();
    if (keyword == RETURN) {
      return new Term.Return(span, terms.optional(control.main));
    }
    Term main = terms.term(control.main);
    return switch (keyword) {
      case IF ->
          new Term.If(span, terms.term(control.condition), main, terms.optional(control.other));
      case WHILE, REPEAT ->
          new Term.While(span, terms.term(control.condition), main, keyword == REPEAT);
      case FOR -> {
        boolean yields = control.verb != null && control.verb.getType() == YIELD;
        yield new Term.For(span, enumerators(control.steps), main, yields);
      }
      case TRY ->
          new Term.Try(
              span, main, terms.optional(control.other), terms.optional(control.finalizer));
      default -> new Term.Throw(span, main);
    };
  }

  private List<Term.Enumerator> enumerators(List<EnumeratorContext> steps) {
    List<Term.Enumerator> enumerators = new ArrayList<>();
    for (EnumeratorContext step : steps) {
      Span span = Spans.of(step);
      Term value = tree.terms.term(step.value);
      if (step.target == null) {
        enumerators.add(new Term.Enumerator.Guard(span, value));
      } else if (step.sign.getType() == EQUALS) {
        enumerators.add(
            new Term.Enumerator.Alias(span, tree.patterns.generated(step.target), value));
      } else {
        enumerators.add(
            new Term.Enumerator.Generator(span, tree.patterns.generated(step.target), value));
      }
    }
    return List.copyOf(enumerators);
  }

  Term match(int start, Term scrutinee, BlockContext block) {
    BodyContext body = block.content;
    if (!body.leading.items.isEmpty()) {
      tree.report(Spans.of(body.leading), "expected `case`");
    }
    return new Term.Match(new Span(start, Spans.end(block.stop)), scrutinee, cases(body));
  }

  List<Term.Case> cases(BodyContext body) {
    Term.Case[] cases = new Term.Case[body.cases.size()];
    for (int i = 0; i < cases.length; i++) {
      CaseClauseContext clause = body.cases.get(i);
      CaseHeadContext head = clause.head;
      boolean whole = head.exception == null;
      cases[i] =
          new Term.Case(
              Spans.of(clause),
              head.test == null
                  ? new Pattern.Wildcard(Spans.of(head))
                  : tree.patterns.pattern(head.test),
              whole ? tree.terms.optional(head.guard) : new Term.Malformed(Spans.of(head)),
              unwrapped(tree.statements.block(clause.content)));
    }
    return List.of(cases);
  }

  static Term unwrapped(Term.Block block) {
    List<Statement> statements = block.statements();
    return statements.size() == 1 && statements.get(0) instanceof Term only ? only : block;
  }
}
