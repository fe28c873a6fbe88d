package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;

/** Runs the lexer over a file and chains the tokens, turning white space into facts about them. */
final class Scanner {
  private static final int TAB_WIDTH = 8;
  private static final Pattern REGION = Pattern.compile("/\\* *region *\\*/");

  /** How far to look for the end of a tag that could be a comparison instead. */
  private static final int LONGEST_TAG = 200;

  /** Going back to an earlier line may read the rest of the file again, so it is rationed. */
  private static final int RETRIES = 20;

  /** Where a lexer mode was entered, and the token before it. */
  private record Entry(int mode, int offset, Lexeme previous) {}

  private final String text;
  private final char[] chars;
  private final Notes notes;
  private final Modes lexer = new Modes();
  private final Automaton automaton;
  private final List<Entry> entries = new ArrayList<>();
  private final Lexeme head = new Lexeme(SEMI, 0, 0);

  private Lexeme last = head;
  private int position;
  private int retries = RETRIES;
  private int unclosed;
  private int indent;
  private boolean lineBroken = true;
  private boolean lineEmpty = true;
  private boolean blankLine;
  private boolean regionComment;

  Scanner(String text, Notes notes) {
    this.text = text;
    this.chars = text.toCharArray();
    this.notes = notes;
    this.automaton = new Automaton(lexer, chars);
  }

  /** Returns a placeholder that precedes the first token. */
  Lexeme scan() {
    position = ScriptHeader.end(text);
    do {
      while (position < chars.length) {
        step();
      }
    } while (abandonUnclosed(false));
    lineBroken = true;
    indent = 0;
    add(EOF, chars.length, chars.length);
    if (automaton.hasSearchedInVain()) {
      notes.entangle();
    }
    return head;
  }

  private void step() {
    int start = position;
    if (chars[start] == ' ' && !lineEmpty && lexer._mode == DEFAULT_MODE) {
      position++; // A third of all tokens, and they say nothing.
      return;
    }
    int type = automaton.scan(start, lexer._mode);
    position = automaton.end();
    switch (type) {
      case SPACE -> {
        if (lineEmpty) {
          indent = width(start);
        }
      }
      case NEWLINE -> {
        blankLine |= lineEmpty;
        lineBroken = true;
        lineEmpty = true;
        indent = 0;
      }
      case ID -> name(start);
      case LPAREN, LBRACKET, LBRACE -> {
        // Brackets checks this exactly, but only once every token has taken its memory.
        TooDeepException.check(++unclosed, start);
        add(type, start, position);
      }
      case RPAREN, RBRACKET, RBRACE -> {
        unclosed = Math.max(0, unclosed - 1);
        add(type, start, position);
      }
      case COMMA, DOT -> add(type, start, position);
      case TEXT, COMMENT_TEXT, COMMENT_END -> {}
      default -> rare(type, start);
    }
  }

  private void rare(int type, int start) {
    switch (type) {
      case LINE_COMMENT -> lineComment(start);
      case COMMENT_START -> blockComment(start);
      case BACKQUOTED ->
          add(ID, start, position).word = Word.quoted(text.substring(start + 1, position - 1));
      case EMBEDDED_NAME -> add(type, start, position).word = Word.of(chars, start + 1, position);
      case INTERPOLATION_START -> interpolation(start);
      case STRING_BREAK -> abandonUnclosed(true);
      case UNCLOSED_STRING ->
          notes.report(add(STRING, start, position), "this string is never closed");
      case MARKUP -> {
        if (lexer._mode == DEFAULT_MODE) {
          add(XML_END, position, position);
        }
      }
      default -> add(type, start, position);
    }
  }

  private void name(int start) {
    if (chars[position - 1] == '/' && (at(position) == '/' || at(position) == '*')) {
      position--; // The operator ends where a comment starts.
    }
    if (chars[start] == '<' && startsMarkup(start)) {
      position = start;
      lexer.pushMode(XML);
      add(XML_START, start, start + 1);
      return;
    }
    Word word = Word.of(chars, start, position);
    add(word.type, start, position).word = word;
  }

  private boolean startsMarkup(int start) {
    char next = at(start + 1);
    boolean node =
        Character.isLetter(next)
            || next == '_'
            || text.startsWith("<!--", start)
            || text.startsWith("<![CDATA[", start)
            || (next == '?' && Character.isLetter(at(start + 2)));
    boolean comparison = !lineBroken && last.type == ID && !last.word.symbolic;
    return node
        && (start == 0 || " \t\r\n({>".indexOf(chars[start - 1]) >= 0)
        && last.type != DEF
        && (!comparison || closesTagOnLine(start));
  }

  private boolean closesTagOnLine(int start) {
    int end = lineEnd(start, Math.min(chars.length, start + LONGEST_TAG));
    for (int i = start; i < end; i++) {
      if (chars[i] == '>') {
        return chars[i - 1] != '=' && chars[i - 1] != ' ';
      }
    }
    return false;
  }

  private void interpolation(int start) {
    int quote = text.indexOf('"', start);
    Word word = Word.of(chars, start, quote);
    boolean keyword = word.type != ID || word.soft == THEN;
    if (keyword) {
      lexer.popMode(); // As in `case"a"`.
      position = quote;
    }
    add(keyword ? word.type : INTERPOLATION_START, start, position).word = word;
  }

  private void lineComment(int start) {
    lineEmpty = false;
    int first = start + 2;
    while (at(first) == ' ') {
      first++;
    }
    if (at(start + 2) == '>' || text.startsWith("safeinit:", first)) {
      notes.directives().add(new Notes.Directive(start, position));
    }
  }

  private void blockComment(int start) {
    lineEmpty = false;
    while (lexer._mode == COMMENT && position < chars.length) {
      automaton.scan(position, COMMENT);
      position = automaton.end();
    }
    boolean lineBreak = lineEnd(start, position) < position;
    lineBroken |= lineBreak;
    regionComment |= !lineBreak && REGION.matcher(text).region(start, position).matches();
  }

  /**
   * Reports the outermost comment, string or markup that is still open, lets it take only its first
   * line, and reads on from there.
   */
  private boolean abandonUnclosed(boolean atLineEnd) {
    int index = 0;
    while (index < entries.size()
        && (atLineEnd
            ? entries.get(index).mode() != LINE_STRING
            : entries.get(index).mode() == DEFAULT_MODE)) {
      index++;
    }
    if (index == entries.size()) {
      return false;
    }
    Entry entry = entries.get(index);
    while (entries.size() > index) {
      lexer.popMode();
    }
    int start = entry.offset();
    // Only a string that was given up at the end of its own line has not looked for its end further
    // on.
    if (!atLineEnd || position > lineEnd(start) + 1) {
      notes.entangle();
    }
    notes.forgetFrom(start);
    Lexeme first = entry.previous().next;
    last = entry.previous();
    if (position <= lineEnd(start) + 1 || retries-- > 0) {
      position = lineEnd(start);
    }
    if (entry.mode() == COMMENT) {
      notes.report(start, start + 2, "this comment is never closed");
      skipStarredLines();
    } else {
      lineBroken = first.startsLine;
      indent = first.indent;
      String what = entry.mode() == XML ? "XML literal" : "string";
      notes.report(add(UNKNOWN, start, lineEnd(start)), "this " + what + " is never closed");
    }
    return true;
  }

  private void skipStarredLines() {
    lineEmpty = false;
    for (int i = position; i < chars.length; i++) {
      if (chars[i] == '*') {
        position = lineEnd(i);
        i = position;
      } else if (!Character.isWhitespace(chars[i])) {
        return;
      }
    }
  }

  private Lexeme add(int type, int start, int end) {
    Lexeme token = new Lexeme(type, start, end);
    token.indent = indent;
    token.startsLine = lineBroken;
    token.followsBlankLine = blankLine;
    token.followsRegionComment = regionComment;
    lineBroken = false;
    lineEmpty = false;
    blankLine = false;
    regionComment = false;
    last.next = token;
    last = token;
    return token;
  }

  private int width(int start) {
    int width = 0;
    for (int i = start; i < position; i++) {
      width += chars[i] == '\t' ? TAB_WIDTH - width % TAB_WIDTH : 1;
    }
    return width;
  }

  private int lineEnd(int offset) {
    return lineEnd(offset, chars.length);
  }

  private int lineEnd(int offset, int limit) {
    int end = offset;
    while (end < limit && chars[end] != '\n' && chars[end] != '\r') {
      end++;
    }
    return end;
  }

  private char at(int offset) {
    return offset < chars.length ? chars[offset] : '\0';
  }

  /** The lexer's mode stack, which remembers where each mode began and survives a stray brace. */
  private final class Modes extends ScalaLexer {
    Modes() {
      super(CharStreams.fromString(""));
    }

    @Override
    public void pushMode(int mode) {
      entries.add(new Entry(mode, position, last));
      // An interpolation takes two modes for one level of nesting.
      notes.nest(mode == COMMENT ? entries.size() : entries.size() / 2, position);
      super.pushMode(mode);
    }

    @Override
    public int popMode() {
      if (entries.isEmpty()) {
        return _mode;
      }
      entries.remove(entries.size() - 1);
      return super.popMode();
    }
  }
}
