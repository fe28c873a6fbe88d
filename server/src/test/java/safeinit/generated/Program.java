package safeinit.generated;

import java.util.List;
import safeinit.calculus.evidence.Dice;

/** The Scala program that a seed stands for: one file, with a package of its own. */
record Program(long seed, String source) {
  static final List<String> RELEASES = List.of("2.12.20", "2.13.16", "3.7.4");

  static Program of(long seed) {
    String release = releaseOf(seed);
    String header = "//> using scala %s\npackage %s\n\n".formatted(release, packageOf(seed));
    Dice dice = new Dice(seed);
    while (true) {
      Declarations declarations = new Declarations(dice, release.startsWith("3."));
      Outline outline = declarations.outline();
      try {
        return new Program(
            seed,
            header
                + new Printer(outline)
                    .program(new Definitions(dice, outline, declarations).program()));
      } catch (Expressions.DeadEnd e) {
        // The dice have moved on, so the next attempt differs.
      }
    }
  }

  static String releaseOf(long seed) {
    return RELEASES.get(Math.floorMod(seed, RELEASES.size()));
  }

  String packageName() {
    return packageOf(seed);
  }

  String fileName() {
    return packageName() + ".scala";
  }

  private static String packageOf(long seed) {
    return "seed" + Long.toUnsignedString(seed);
  }
}
