package safeinit.benchmark;

import static java.util.stream.Collectors.toSet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import safeinit.finding.Rule;

/** What the peer said of a file: the level and the first line of each message. */
record Verdict(List<String> messages) {
  static final String ERROR = "2 ";

  private static final Pattern READ =
      Pattern.compile(
          "1 Access (?:non-initialized|uninitialized field) (?:lazy value|value|variable|given instance|object) (\\S+?)\\.(?: .*)?");
  private static final Pattern CYCLE = Pattern.compile("1 Cyclic initialization: (.*?)\\.(?: .*)?");
  private static final Pattern OBJECT = Pattern.compile("(?:object|class) (\\S+)");

  /** An uninitialized read of the field with this name, or a cycle of the objects with these. */
  record Claim(Rule rule, Set<String> names) {
    @Override
    public String toString() {
      return rule.id() + " " + new TreeSet<>(names);
    }
  }

  boolean compiles() {
    return messages.stream().noneMatch(message -> message.startsWith(ERROR));
  }

  /** The reads and cycles that the other verdict lacks. Escapes and cold uses do not count. */
  Set<Claim> newSince(Verdict before) {
    Set<Claim> claims = claims();
    claims.removeAll(before.claims());
    return claims;
  }

  private Set<Claim> claims() {
    Set<Claim> claims = new LinkedHashSet<>();
    for (String message : messages) {
      Matcher read = READ.matcher(message);
      Matcher cycle = CYCLE.matcher(message);
      if (read.matches()) {
        claims.add(new Claim(Rule.UNINITIALIZED_READ, Set.of(read.group(1))));
      } else if (cycle.matches()) {
        Set<String> objects =
            OBJECT.matcher(cycle.group(1)).results().map(found -> found.group(1)).collect(toSet());
        claims.add(new Claim(Rule.INIT_CYCLE, objects));
      }
    }
    return claims;
  }
}
