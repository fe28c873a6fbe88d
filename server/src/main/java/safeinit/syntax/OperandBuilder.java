package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import safeinit.grammar.ScalaParser.*;
import safeinit.source.Span;

/** Builds simple expressions, with their selections and arguments. */
final class OperandBuilder {
  private final TreeBuilder tree;

  /** Inside a quoted pattern, collects what its splices bind. */
  @Nullable List<Pattern> splices;

  OperandBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Term operand(OperandContext operand) {
    Token prefix = operand.prefix;
    int start = operand.start.getStartIndex();
    if (prefix == null) {
      return suffixes(start, primary(operand), operand);
    }
    Token atom = operand.atom;
    boolean number = atom != null && (atom.getType() == INTEGER || atom.getType() == REAL);
    if (number && prefix.getText().equals("-")) {
      return suffixes(start, literal(prefix, operand.atom), operand);
    }
    Term primary = primary(operand);
    int inner = (operand.group == null ? primary.span() : Spans.of(operand.group)).start();
    return new Term.Prefix(
        Spans.of(operand), Spans.name(prefix), suffixes(inner, primary, operand));
  }

  private Term primary(OperandContext operand) {
    Token atom = operand.atom;
    if (atom != null) {
      return switch (atom.getType()) {
        case ID -> splices == null ? identifier(atom) : quotedIdentifier(atom, splices);
        case THIS, SUPER -> reference(atom);
        case UNDERSCORE -> tree.terms.placeholder(Spans.of(atom));
        default -> literal(atom, atom);
      };
    } else if (operand.group != null) {
      return group(operand.group);
    } else if (operand.braces != null) {
      return tree.statements.block(operand.braces);
    } else if (operand.created != null) {
      return tree.definitions.creation(operand.created);
    } else if (operand.text != null) {
      return embedding(operand.text);
    }
    if (splices != null && operand.staged.binder != null) {
      splices.add(tree.patterns.pattern(operand.staged.binder));
    }
    return new Term.Staged(Spans.of(operand.staged), null);
  }

  private static Term quotedIdentifier(Token name, List<Pattern> splices) {
    String text = name.getText();
    if (text.length() > 1 && text.startsWith("$") && !text.equals("$_")) {
      splices.add(
          PatternBuilder.variable(new Name(embedded(name).span(), text.substring(1).intern())));
    }
    return identifier(name);
  }

  private static Term identifier(Token name) {
    return new Term.Ident(name.getStartIndex(), Spans.end(name), name.getText());
  }

  private static Term reference(Token token) {
    return switch (token.getType()) {
      case THIS -> new Term.This(Spans.of(token), null);
      case SUPER -> new Term.Super(Spans.of(token), null, null);
      default -> identifier(token);
    };
  }

  /** A literal, which starts with its sign if it has one. */
  Term literal(Token first, Token value) {
    String text = tree.text(value.getStartIndex(), Spans.end(value));
    return Literals.of(Spans.of(first, value), value.getType(), text, first.getText().equals("-"));
  }

  private Term group(ArgumentsContext group) {
    List<ExprContext> items = group.items;
    if (items.isEmpty()) {
      return new Term.Literal(Spans.of(group), Term.Literal.Kind.UNIT, "()");
    }
    if (items.size() == 1) {
      return tree.terms.term(items.get(0));
    }
    Term[] elements = new Term[items.size()];
    for (int i = 0; i < elements.length; i++) {
      Term element = tree.terms.term(items.get(i));
      elements[i] = isNamed(items.get(i), element) ? ((Term.Assign) element).value() : element;
    }
    return new Term.Tuple(Spans.of(group), List.of(elements));
  }

  Term suffixes(int start, Term primary, OperandContext operand) {
    Term term = primary;
    List<SuffixContext> suffixes = operand.suffixes;
    for (int i = 0; i < suffixes.size(); i++) {
      term = suffix(start, term, suffixes.get(i));
    }
    return term instanceof Term.Super
        ? tree.malformed(term.span(), "expected `.` and a name after `super`")
        : term;
  }

  private Term suffix(int start, Term term, SuffixContext suffix) {
    Span span = new Span(start, Spans.end(suffix.stop));
    if (suffix.name != null) {
      return select(span, term, suffix.name);
    }
    if (term instanceof Term.Super parent) {
      return suffix.types == null
          ? tree.malformed(span, "expected `.` and a name after `super`")
          : new Term.Super(span, parent.qualifier(), suffix.types.items.get(0).stop.getText());
    }
    return switch (suffix.start.getType()) {
      case LPAREN -> new Term.Apply(span, term, arguments(suffix.list));
      case LBRACKET -> new Term.TypeApply(span, term, tree.types.arguments(suffix.types));
      case DOT -> tree.controls.match(start, term, suffix.braces);
      case UNDERSCORE -> new Term.Eta(span, term);
      default -> new Term.Apply(span, term, blockArgument(suffix.braces));
    };
  }

  Term path(List<Token> names) {
    Term path = reference(names.get(0));
    for (int i = 1; i < names.size(); i++) {
      path = select(Spans.of(names.get(0), names.get(i)), path, names.get(i));
    }
    return path;
  }

  private Term select(Span span, Term qualifier, Token name) {
    if (name.getType() != THIS && name.getType() != SUPER) {
      return new Term.Select(span, qualifier, Spans.name(name));
    }
    if (!(qualifier instanceof Term.Ident outer)) {
      return tree.malformed(span, "expected a class's name before `." + name.getText() + "`");
    }
    return name.getType() == THIS
        ? new Term.This(span, outer.name())
        : new Term.Super(span, outer.name(), null);
  }

  private Arguments blockArgument(BlockContext block) {
    Arguments.Argument only = new Arguments.Argument(null, tree.statements.block(block), false);
    return new Arguments(Spans.of(block), Arguments.Style.BLOCK, List.of(only));
  }

  Arguments arguments(ArgumentsContext list) {
    Arguments.Argument[] values = new Arguments.Argument[list.items.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = argument(list.items.get(i));
    }
    Arguments.Style style =
        list.using == null ? Arguments.Style.PARENTHESES : Arguments.Style.USING;
    return new Arguments(Spans.of(list), style, List.of(values));
  }

  private Arguments.Argument argument(ExprContext item) {
    Term value = tree.terms.term(item);
    Name name = null;
    ExprContext written = item;
    if (isNamed(item, value)) {
      name = Spans.name(item.start);
      value = ((Term.Assign) value).value();
      written = item.right;
    }
    if (value instanceof Term.Ascribed typed && typed.type() instanceof TypeTree.Repeated) {
      return new Arguments.Argument(name, typed.term(), true);
    }
    if (!written.rest.isEmpty()
        && value instanceof Term.Select star
        && star.name().text().equals("*")) {
      return new Arguments.Argument(name, star.qualifier(), true);
    }
    return new Arguments.Argument(name, value, false);
  }

  private static boolean isNamed(ExprContext item, Term built) {
    return item.sign != null
        && item.start.getType() == ID
        && built instanceof Term.Assign assign
        && assign.target() instanceof Term.Ident;
  }

  private Term embedding(EmbeddingContext text) {
    List<Term> embedded = new ArrayList<>();
    for (HoleContext hole : text.holes) {
      embedded.add(hole.code == null ? embeddedName(hole.start) : embeddedCode(hole.code));
    }
    if (text.start.getType() == XML_START) {
      return new Term.Xml(Spans.of(text), List.copyOf(embedded));
    }
    List<String> parts = new ArrayList<>();
    int from = Spans.end(text.start);
    for (HoleContext hole : text.holes) {
      parts.add(tree.text(from, hole.start.getStartIndex()));
      from = Spans.end(hole.stop);
    }
    // Of four closing quotes or more, only the last three close.
    parts.add(tree.text(from, Math.max(text.stop.getStartIndex(), Spans.end(text.stop) - 3)));
    int start = text.start.getStartIndex();
    String interpolator = text.start.getText();
    Name name = new Name(new Span(start, start + interpolator.length()), interpolator);
    return new Term.Interpolation(Spans.of(text), name, List.copyOf(parts), List.copyOf(embedded));
  }

  private static Term embeddedName(Token token) {
    Name name = embedded(token);
    return name.text().equals("this")
        ? new Term.This(name.span(), null)
        : new Term.Ident(name.span(), name.text());
  }

  /** The name in {@code $name}. */
  static Name embedded(Token token) {
    return new Name(new Span(token.getStartIndex() + 1, Spans.end(token)), token.getText());
  }

  private Term embeddedCode(BlockContext code) {
    Term term = tree.statements.block(code);
    return term instanceof Term.Block block ? ControlBuilder.unwrapped(block) : term;
  }
}
