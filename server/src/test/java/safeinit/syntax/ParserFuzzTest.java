package safeinit.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import safeinit.source.Span;

/** Feeds the parser damaged examples. {@code -Dfuzz.rounds=2000000} makes the run long. */
class ParserFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 5_000);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final String HAZARDS = "(){}[]\"'`$<>/*\\.,;:=_@|\n\r\t 😀";

  private final List<String> sources = Example.all().stream().map(Example::source).toList();
  private final Random random = new Random(SEED);

  @Test
  void everyPrefixOfAnExampleGivesASoundTree() {
    for (String source : sources) {
      for (int end = 0; end < source.length(); end++) {
        check(source.substring(0, end));
      }
    }
  }

  @Test
  void everyMutantGivesASoundTree() {
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder text = new StringBuilder(anySource());
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int start = random.nextInt(text.length() + 1);
        text.replace(start, start + random.nextInt(3) * random.nextInt(6), replacement());
      }
      check(text.toString());
    }
  }

  private String anySource() {
    return sources.get(random.nextInt(sources.size()));
  }

  private String replacement() {
    String donor = random.nextBoolean() ? HAZARDS : anySource();
    int start = random.nextInt(donor.length());
    int length = random.nextInt(donor.equals(HAZARDS) ? 2 : 20);
    return donor.substring(start, Math.min(donor.length(), start + length));
  }

  private static void check(String text) {
    List<String> flaws = new ArrayList<>();
    try {
      SyntaxTree tree = TreeText.parse(text);
      inspect(tree, tree, flaws);
    } catch (RuntimeException e) {
      throw new AssertionError("failed on:\n" + text, e);
    }
    assertThat(flaws).as("the tree of:%n%s%n", text).isEmpty();
  }

  private static void inspect(Object node, SyntaxTree tree, List<String> flaws) {
    if (node instanceof Span span) {
      if (span.start() < 0
          || span.end() < span.start()
          || span.end() > tree.file().text().length()) {
        flaws.add("impossible " + span);
      }
    } else if (node instanceof Term.Malformed && tree.errors().isEmpty()) {
      flaws.add("unread text without an error");
    } else if (node instanceof SyntaxTree.Problem problem && problem.limit()) {
      flaws.add(problem.message());
    } else if (node instanceof List<?> list) {
      list.forEach(item -> inspect(item, tree, flaws));
    } else if (node instanceof Record record) {
      inspect(TreeText.parts(record), tree, flaws);
    }
  }
}
