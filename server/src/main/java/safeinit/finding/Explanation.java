package safeinit.finding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * A rule's one text, which the command line, the manual and the editor share.
 *
 * @param markdown a one-sentence paragraph, then why it matters, an example and the fixes
 */
public record Explanation(String markdown) {
  public static Explanation of(Rule rule) {
    String resource = "rules/" + rule.id() + ".md";
    try (InputStream in =
        Objects.requireNonNull(Rule.class.getResourceAsStream(resource), resource)) {
      return new Explanation(new String(in.readAllBytes(), UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public String summary() {
    return markdown.lines().findFirst().orElseThrow();
  }
}
