package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The spelling of a name or a keyword.
 *
 * @param text interned
 * @param type the keyword's token type, or {@code ID}
 * @param soft the token type that a name takes where it acts as a keyword, or 0
 */
record Word(String text, int type, int soft, boolean symbolic) {
  static final Word NONE = new Word("", 0, 0, false);

  private static final List<String> SOFT_MODIFIERS = List.of("consume", "erased", "infix", "inline", "into", "opaque", "open", "tracked", "transparent", "update");

  private static final Map<String, Word> RESERVED_WORDS = reservedWords();

  /** Words are immutable, so threads share this without a lock; a collision only evicts. */
  private static final @Nullable Word[] RECENT = new Word[1 << 16];

  /** The word between two offsets. One that was seen recently costs no allocation. */
  static Word of(char[] chars, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + chars[i];
    }
    int slot = (hash ^ hash >>> 16) & (RECENT.length - 1);
    Word word = RECENT[slot];
    if (word == null || !word.spells(chars, start, end)) {
      String text = new String(chars, start, end - start);
      word = RESERVED_WORDS.get(text);
      if (word == null) {
        word = new Word(text.intern(), ID, 0, isSymbolic(text));
      }
      RECENT[slot] = word;
    }
    return word;
  }

  /** A name in backquotes, which is never a keyword. */
  static Word quoted(String text) {
    return new Word(text.intern(), ID, 0, false);
  }

  private boolean spells(char[] chars, int start, int end) {
    if (text.length() != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (text.charAt(i - start) != chars[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSymbolic(String text) {
    int first = text.codePointAt(0);
    return first != '_' && first != '$' && !Character.isUnicodeIdentifierPart(first);
  }

  private static Map<String, Word> reservedWords() {
    Map<String, Word> words = new HashMap<>();
    for (int type = ABSTRACT; type <= USING; type++) {
      String literal = VOCABULARY.getLiteralName(type);
      String text = literal.substring(1, literal.length() - 1).intern();
      words.put(text, type < AS ? new Word(text, type, 0, false) : new Word(text, ID, type, false));
    }
    for (String text : SOFT_MODIFIERS) {
      words.put(text, new Word(text.intern(), ID, SOFT_MODIFIER, false));
    }
    words.put("uses", new Word("uses", ID, DERIVES, false)); // Capture checking's; dropped alike.
    words.put("⇒", new Word("⇒", ARROW, 0, false));
    words.put("←", new Word("←", LEFT_ARROW, 0, false));
    return words;
  }
}
