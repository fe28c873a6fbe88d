package safeinit.benchmark;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** One warning or error as Scala 2 or Scala 3 prints it, with its source lines and its trace. */
record CompilerMessage(String text) {
  /** Scala 3 starts a message with two dashes, and Scala 2 with its place. */
  private static final Pattern START =
      Pattern.compile("(?m)^(?=-- |.*\\.scala:\\d+: (?:warning|error): )");

  /** It includes the warnings of a lazy val or an implicit that needs itself. */
  private static final Pattern ABOUT_INITIALIZATION =
      Pattern.compile("(?i)initializ|infinite (?:loop|recursi)|resolves to enclosing|call itself");

  private static final Pattern ERROR = Pattern.compile("-- .*Error: |.*\\.scala:\\d+: error: ");

  static List<CompilerMessage> in(String output) {
    return START.splitAsStream(output).map(CompilerMessage::new).toList();
  }

  boolean isError() {
    return ERROR.matcher(text).lookingAt();
  }

  boolean isAboutInitialization() {
    return ABOUT_INITIALIZATION.matcher(text).find();
  }

  /** The lines of this file that the message names as its place or in its trace. */
  Set<Integer> linesOf(String fileName) {
    return Pattern.compile(Pattern.quote(fileName) + ":(\\d+)")
        .matcher(text)
        .results()
        .map(place -> Integer.valueOf(place.group(1)))
        .collect(toSet());
  }
}
