package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import safeinit.grammar.Lexeme;
import safeinit.grammar.ScalaParser.*;
import safeinit.source.Span;

/** Builds patterns. */
final class PatternBuilder {
  private final TreeBuilder tree;

  PatternBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  static Pattern variable(Name name) {
    Span span = name.span();
    return new Pattern.Bind(span, name, new Pattern.Wildcard(span));
  }

  Pattern pattern(PatternContext pattern) {
    if (pattern.choices.size() == 1) {
      return choice(pattern.choices.get(0));
    }
    Pattern[] choices = new Pattern[pattern.choices.size()];
    for (int i = 0; i < choices.length; i++) {
      choices[i] = choice(pattern.choices.get(i));
    }
    return new Pattern.Alternatives(Spans.of(pattern), List.of(choices));
  }

  /** The left side of a value definition, without its type. A lone name is always a new one. */
  Pattern defined(ChoiceContext choice) {
    return isName(choice)
        ? variable(Spans.name(choice.start))
        : operations(choice, choice.first, 0);
  }

  /** The left side of an enumerator, where too a lone name is always a new one. */
  Pattern generated(PatternContext pattern) {
    boolean lone = pattern.start.getType() == ID && pattern.start.equals(pattern.stop);
    return lone ? variable(Spans.name(pattern.start)) : pattern(pattern);
  }

  private static boolean isName(ChoiceContext choice) {
    return choice.rest.isEmpty()
        && choice.start.getType() == ID
        && choice.start.equals(choice.first.stop);
  }

  private Pattern choice(ChoiceContext choice) {
    if (choice.declared == null) {
      return operations(choice, choice.first, 0);
    }
    Span span = Spans.of(choice);
    TypeTree type = tree.types.type(choice.declared);
    return type instanceof TypeTree.Repeated
        ? rest(span, defined(choice))
        : new Pattern.Typed(span, defined(choice), type);
  }

  private static Pattern rest(Span span, Pattern before) {
    Pattern rest = new Pattern.Rest(span);
    return before instanceof Pattern.Bind bind ? new Pattern.Bind(span, bind.name(), rest) : rest;
  }

  /** The operations from an index on. A binder takes all that follows it. */
  private Pattern operations(ChoiceContext choice, SimplePatternContext first, int from) {
    if (from == choice.rest.size()) {
      return simple(first);
    }
    Span span = Spans.of(first.start, choice.rest.get(choice.rest.size() - 1).stop);
    PatternOperationContext next = choice.rest.get(from);
    if (next.start.getType() == AT && next.right != null) {
      Pattern bound = operations(choice, next.right, from + 1);
      return first.start.getType() == UNDERSCORE
          ? bound
          : new Pattern.Bind(span, Spans.name(first.start), bound);
    }
    Chain chain = new Chain(simple(first));
    for (int i = from; i < choice.rest.size(); i++) {
      PatternOperationContext operation = choice.rest.get(i);
      Name operator = Spans.name(operation.start);
      if (operation.right == null) {
        if (operator.text().equals("*")) {
          return rest(span, chain.result());
        }
        tree.report(operator.span(), "expected a pattern after `" + operator.text() + "`");
      } else if (i + 1 < choice.rest.size() && choice.rest.get(i + 1).start.getType() == AT) {
        chain.add(operator, operations(choice, operation.right, i + 1));
        break;
      } else {
        chain.add(operator, simple(operation.right));
      }
    }
    return chain.result();
  }

  private Pattern simple(SimplePatternContext pattern) {
    Span span = Spans.of(pattern);
    Token first = pattern.start;
    if (first.getType() == UNDERSCORE) {
      return new Pattern.Wildcard(span);
    } else if (pattern.literal != null) {
      return new Pattern.Constant(span, tree.operands.literal(first, pattern.literal));
    } else if (first.getType() == LPAREN) {
      return group(span, fields(pattern.list));
    } else if (pattern.list != null) {
      return new Pattern.Extractor(span, path(pattern), fields(pattern.list));
    } else if (!pattern.path.isEmpty()) {
      return pattern.path.size() == 1 && isVariable((Lexeme) first)
          ? variable(Spans.name(first))
          : new Pattern.Constant(span, path(pattern));
    } else if (pattern.declared != null) {
      return new Pattern.Given(span, tree.types.type(pattern.declared));
    }
    return new Pattern.Embedding(
        span, pattern.quoted == null ? holes(pattern) : splices(pattern.quoted));
  }

  private static boolean isVariable(Lexeme name) {
    int first = name.getText().codePointAt(0);
    return name.getType() == ID
        && !name.isBackquoted()
        && (first == '_' || Character.isLowerCase(first));
  }

  private static Pattern group(Span span, List<Pattern> elements) {
    return switch (elements.size()) {
      case 0 -> new Pattern.Constant(span, new Term.Literal(span, Term.Literal.Kind.UNIT, "()"));
      case 1 -> elements.get(0);
      default -> new Pattern.Tuple(span, elements);
    };
  }

  private Term path(SimplePatternContext pattern) {
    return tree.operands.path(pattern.path.isEmpty() ? List.of(pattern.start) : pattern.path);
  }

  private List<Pattern> fields(PatternListContext list) {
    Pattern[] fields = new Pattern[list.items.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = pattern(list.items.get(i).value);
    }
    return List.of(fields);
  }

  private List<Pattern> holes(SimplePatternContext pattern) {
    List<Pattern> embedded = new ArrayList<>();
    for (PatternHoleContext hole : pattern.holes) {
      if (hole.items.isEmpty()) {
        Name name = OperandBuilder.embedded(hole.start);
        embedded.add(name.text().equals("_") ? new Pattern.Wildcard(name.span()) : variable(name));
      }
      for (PatternContext item : hole.items) {
        embedded.add(pattern(item));
      }
    }
    return List.copyOf(embedded);
  }

  /** What a quote binds: each {@code $name} and {@code ${pattern}} in it. */
  private List<Pattern> splices(StagingContext quote) {
    List<Pattern> outer = tree.operands.splices;
    List<Pattern> splices = new ArrayList<>();
    if (quote.code != null) {
      // The quoted code is built only to meet its splices.
      int locals = tree.localDefinitions.size();
      tree.operands.splices = splices;
      tree.statements.block(quote.code);
      tree.operands.splices = outer;
      tree.localDefinitions.subList(locals, tree.localDefinitions.size()).clear();
    }
    return List.copyOf(splices);
  }

  private static final class Chain extends Operators<Pattern> {
    Chain(Pattern first) {
      super(first);
    }

    @Override
    Pattern combine(Pattern left, Name operator, Pattern right) {
      Span span = left.span().through(right.span());
      return operator.text().equals("|")
          ? new Pattern.Alternatives(span, List.of(left, right))
          : new Pattern.Extractor(
              span, new Term.Ident(operator.span(), operator.text()), List.of(left, right));
    }
  }
}
