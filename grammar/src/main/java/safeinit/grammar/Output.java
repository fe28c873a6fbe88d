package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.grammar.Region.Awaited;
import safeinit.grammar.Region.Part;
import safeinit.grammar.Region.Shape;

/** The state of the token pass: the tokens so far, and the regions that are open after them. */
final class Output {
  /** What the last token leaves room for. */
  enum Position {
    BEFORE_OPERAND,
    /** An operand, which may be an indented block. */
    BEFORE_BLOCK,
    AFTER_OPERAND,
    /** After a name that is an infix operator if an operand follows, and postfix otherwise. */
    AFTER_OPERATOR
  }

  final Tokens tokens;
  final Notes notes;
  Region region = new Region(null, Shape.BRACES, 0);
  Lexeme last = new Lexeme(SEMI, 0, 0);
  Position position = Position.BEFORE_OPERAND;

  /** Whether something that only Scala 3 allows was seen. It breaks ties between the dialects. */
  boolean scala3;

  Output(Tokens tokens, Notes notes) {
    this.tokens = tokens;
    this.notes = notes;
  }

  void emit(Lexeme token, Position after) {
    tokens.add(token);
    last = token;
    position = after;
  }

  void emit(Lexeme token, int type, Position after) {
    token.type = type;
    emit(token, after);
  }

  /** Emits a token that ends a statement or an element. */
  void separate(Lexeme token) {
    emit(token, Position.BEFORE_OPERAND);
    region.restart();
  }

  void endStatement() {
    separate(new Lexeme(SEMI, last.end, last.end));
  }

  Region open(Lexeme opener, Shape shape, int width) {
    region = new Region(region, shape, width);
    region.openerIndent = last.indent;
    notes.nest(region.depth, opener.start);
    emit(opener, Position.BEFORE_OPERAND);
    return region;
  }

  Region indent(Lexeme first, Shape shape, int width) {
    return open(new Lexeme(INDENT, first.start, first.start), shape, width);
  }

  /** Opens the indented body of a definition; any line deeper than the definition is inside. */
  void openBody(Lexeme opener) {
    Region outer = region;
    opener.type = COLON_INDENT;
    open(opener, Shape.COLON, outer.margin + 1).enumBody = outer.part == Part.ENUM;
    outer.part = Part.EXPRESSION;
    scala3 = true;
  }

  void close(Lexeme closer) {
    region = outer();
    emit(closer, Position.AFTER_OPERAND);
  }

  void outdent() {
    close(new Lexeme(OUTDENT, last.end, last.end));
  }

  void outdentAll() {
    while (region.isIndented()) {
      outdent();
    }
  }

  Region outer() {
    return Objects.requireNonNull(region.outer);
  }

  /** The innermost region that is not an indented one. */
  Region bracket() {
    Region bracket = region;
    while (bracket.isIndented()) {
      bracket = Objects.requireNonNull(bracket.outer);
    }
    return bracket;
  }

  /**
   * The region whose statement goes on with this keyword: the innermost that awaits it and that the
   * keyword's indentation does not leave or, in sloppy code, the one that it leaves last.
   */
  @Nullable Region owner(Awaited awaited, Lexeme keyword) {
    Region owner = null;
    for (Region r = region; r != null; r = r.isIndented() ? r.outer : null) {
      if (r.awaits(awaited)) {
        owner = r;
        if (!keyword.startsLine || r.width <= keyword.indent) {
          break;
        }
      }
    }
    return owner;
  }

  /** Closes the blocks between a keyword and the statement that awaits it. */
  void returnTo(Awaited awaited, Lexeme keyword) {
    Region owner = owner(awaited, keyword);
    while (owner != null && region.depth > owner.depth) {
      outdent();
    }
  }
}
