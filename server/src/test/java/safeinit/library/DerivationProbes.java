package safeinit.library;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The programs of {@code derivations.txt} for one version of Scala. That file explains its lines.
 */
final class DerivationProbes {
  /** {@code needsJars} is whether safeinit may miss its fault without them. */
  record Program(String name, String imports, String code, boolean needsJars) {
    String text() {
      return "import Main.early\nimport %s\nobject %s {\n%s\nval late: AnyRef = new Object\n}\n"
          .formatted(imports, name, code);
    }
  }

  final List<String> artifacts = new ArrayList<>();
  final List<Program> programs = new ArrayList<>();

  private boolean applies;
  private String imports = "";

  DerivationProbes(String version) throws IOException {
    for (String line : resource("derivations.txt").lines().toList()) {
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      String[] words = line.replace(" // jars", "").split(" ", 3);
      if (words[0].equals("scala")) {
        artifacts.addAll(words[1].equals(version) ? List.of(words[2].split(" ", -1)) : List.of());
      } else if (words[0].equals("with")) {
        applies = words[1].contains(version.substring(0, 1));
        imports = words[2];
      } else if (applies) {
        for (String code : codeOf(words[0], words[1], words[2])) {
          programs.add(new Program("P" + programs.size(), imports, code, line.endsWith("// jars")));
        }
      }
    }
  }

  static String resource(String name) throws IOException {
    try (InputStream in = DerivationProbes.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static List<String> codeOf(String kind, String first, String rest) {
    if (kind.equals("run")) {
      return List.of(first + " " + rest);
    }
    if (kind.equals("needs")) {
      return List.of(
          "val made = %s; implicit def needed: %s = early(late)"
              .formatted(rest.substring(2), first));
    }
    int colon = rest.lastIndexOf(" : ");
    String call = rest.substring(0, colon);
    return Stream.of(rest.substring(colon + 3).split(" ", -1))
        .map(shape -> kind.equals("loop") ? loop(first, call, shape) : derive(first, call, shape))
        .toList();
  }

  private static String derive(String typeClass, String call, String shape) {
    String[] parts = shape.split("/", -1);
    String below = parts.length == 1 ? "Part" : parts[1];
    boolean ofOtherClass = below.contains("[") && !below.matches("(Option|List).*");
    return "val whole: %s[%s] = %s; implicit def part: %s = early(late)"
        .formatted(
            typeClass,
            parts[0],
            call.replace("$", parts[0]),
            ofOtherClass ? below : typeClass + "[" + below + "]");
  }

  private static String loop(String typeClass, String call, String shape) {
    String[] classes = shape.split("\\+", -1);
    StringBuilder code = new StringBuilder();
    for (String cls : classes) {
      code.append(
          "implicit lazy val for%2$s: %1$s[%2$s] = %3$s; "
              .formatted(typeClass, cls, call.replace("$", cls)));
    }
    return code + "for" + classes[0];
  }
}
