package safeinit.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** The token pass's output, as the parser's input: an array that ends with the end of the file. */
final class Tokens implements TokenStream {
  private Lexeme[] tokens;
  private int size;
  private int index;

  Tokens(int capacity) {
    tokens = new Lexeme[capacity];
  }

  void add(Lexeme token) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * size);
    }
    tokens[size++] = token;
  }

  void removeLast() {
    size--;
  }

  @Override
  public int LA(int k) {
    return tokens[k > 0 ? index + k - 1 : index + k].type;
  }

  /** Before the first token there is only the first token, where an empty first phrase stops. */
  @Override
  public Lexeme LT(int k) {
    return tokens[k > 0 ? index + k - 1 : Math.max(0, index + k)];
  }

  @Override
  public Lexeme get(int i) {
    return tokens[i];
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int target) {
    index = target;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int mark() {
    return 0;
  }

  @Override
  public void release(int marker) {}

  @Override
  public @Nullable TokenSource getTokenSource() {
    return null;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  /** The tokens as the grammar names them, with names spelled out. */
  @Override
  public String getText(Interval interval) {
    StringJoiner text = new StringJoiner(" ");
    for (int i = interval.a; i <= interval.b; i++) {
      int type = tokens[i].type;
      String name = ScalaLexer.VOCABULARY.getDisplayName(type).replace("'", "");
      text.add(type == ScalaLexer.ID ? tokens[i].getText() : name);
    }
    return text.toString();
  }

  @Override
  public String getText() {
    return getText(Interval.of(0, size - 1));
  }

  @Override
  public String getText(RuleContext context) {
    return context.getText();
  }

  @Override
  public String getText(Token start, Token stop) {
    List<Lexeme> all = Arrays.asList(tokens);
    return getText(Interval.of(all.indexOf(start), all.indexOf(stop)));
  }
}
