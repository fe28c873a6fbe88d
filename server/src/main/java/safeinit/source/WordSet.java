package safeinit.source;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The alphanumeric words of a text, to rule out quickly that a file uses a name. Only their hashes
 * are kept, so a word may seem to be there that is not.
 */
public final class WordSet {
  private final int[] sortedHashes;

  public WordSet(String text) {
    int[] hashes = new int[text.length() / 2 + 1];
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      if (isPartOfWord(text.charAt(at))) {
        int hash = 0;
        for (; at < text.length() && isPartOfWord(text.charAt(at)); at++) {
          hash = 31 * hash + text.charAt(at);
        }
        hashes[count++] = hash;
      }
    }
    sortedHashes = distinct(hashes, count);
  }

  private static int[] distinct(int[] hashes, int count) {
    Arrays.sort(hashes, 0, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (kept == 0 || hashes[kept - 1] != hashes[i]) {
        hashes[kept++] = hashes[i];
      }
    }
    return Arrays.copyOf(hashes, kept);
  }

  /** A name that is not one word, such as an operator, cannot be ruled out. */
  public boolean mayInclude(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isPartOfWord(name.charAt(i))) {
        return true;
      }
    }
    return Arrays.binarySearch(sortedHashes, name.hashCode()) >= 0;
  }

  private static boolean isPartOfWord(char letter) {
    return (letter >= 'a' && letter <= 'z')
        || (letter >= 'A' && letter <= 'Z')
        || (letter >= '0' && letter <= '9')
        || letter == '_';
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WordSet words && Arrays.equals(sortedHashes, words.sortedHashes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sortedHashes);
  }
}
