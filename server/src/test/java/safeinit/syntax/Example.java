package safeinit.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A source text and its tree, from the {@code .trees} resources. There an example is a line {@code
 * === title}, the source, a line {@code ---}, and what {@link TreeText} prints.
 */
record Example(String title, String source, String tree) {
  private static final List<String> TOPICS =
      List.of("tokens", "terms", "patterns", "types", "definitions", "layout", "recovery");

  static List<Example> all() {
    List<Example> examples = new ArrayList<>();
    for (String topic : TOPICS) {
      String[] sections = read(topic + ".trees").split("(?m)^=== ", -1);
      for (String section : List.of(sections).subList(1, sections.length)) {
        int source = section.indexOf('\n') + 1;
        int tree = section.indexOf("\n---\n");
        examples.add(
            new Example(
                topic + ": " + section.substring(0, source).strip(),
                section.substring(source, tree),
                section.substring(tree + "\n---\n".length()).strip()));
      }
    }
    return examples;
  }

  private static String read(String name) {
    try (InputStream resource = Example.class.getResourceAsStream(name)) {
      return new String(resource.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return title;
  }
}
