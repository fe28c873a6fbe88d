package safeinit.grammar;

import static safeinit.grammar.ScalaLexer.*;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The spelling of a name or a keyword. */
final class Word {
  static final Word NONE = new Word("", 0, 0, false);

  private static final List<String> SOFT_MODIFIERS =
      List.of(
          "consume",
          "erased",
          "infix",
          "inline",
          "into",
          "opaque",
          "open",
          "tracked",
          "transparent",
          "update");

  private static final Map<String, Word> RESERVED_WORDS = reservedWords();

  private static final int SLOT_BITS = 16;

  /** Two slots a hash. Words are immutable, so threads need no lock; a collision only evicts. */
  private static final @Nullable Word[] RECENT = new Word[1 << SLOT_BITS];

  /** Interned. */
  final String text;

  /** The keyword's token type, or {@code ID}. */
  final int type;

  /** The token type that a name takes where it acts as a keyword, or 0. */
  final int soft;

  final boolean symbolic;
  private final char[] spelling;

  private Word(String text, int type, int soft, boolean symbolic) {
    this.text = text.intern();
    this.type = type;
    this.soft = soft;
    this.symbolic = symbolic;
    this.spelling = text.toCharArray();
  }

  /** The word between two offsets. One that was seen recently costs no allocation. */
  static Word of(char[] chars, int start, int end) {
    int hash = 0;
    for (int i = start; i < end; i++) {
      hash = 31 * hash + chars[i];
    }
    int slot = ((hash * 0x9E3779B9) >>> (Integer.SIZE - SLOT_BITS)) & ~1;
    Word first = RECENT[slot];
    if (first != null && first.spells(chars, start, end)) {
      return first;
    }
    Word word = RECENT[slot + 1];
    if (word == null || !word.spells(chars, start, end)) {
      String text = new String(chars, start, end - start);
      word = RESERVED_WORDS.get(text);
      word = word == null ? new Word(text, ID, 0, isSymbolic(text)) : word;
      RECENT[slot + 1] = first;
      RECENT[slot] = word;
    }
    return word;
  }

  /** A name in backquotes, which is never a keyword. */
  static Word quoted(String text) {
    return new Word(text, ID, 0, false);
  }

  private boolean spells(char[] chars, int start, int end) {
    if (spelling.length != end - start) {
      return false;
    }
    for (int i = start; i < end; i++) {
      if (spelling[i - start] != chars[i]) {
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
      String text = literal.substring(1, literal.length() - 1);
      words.put(text, type < AS ? new Word(text, type, 0, false) : new Word(text, ID, type, false));
    }
    for (String text : SOFT_MODIFIERS) {
      words.put(text, new Word(text, ID, SOFT_MODIFIER, false));
    }
    words.put("uses", new Word("uses", ID, DERIVES, false)); // Capture checking's; dropped alike.
    words.put("⇒", new Word("⇒", ARROW, 0, false));
    words.put("←", new Word("←", LEFT_ARROW, 0, false));
    return words;
  }
}
