package safeinit.benchmark;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.Maven;
import safeinit.source.SourceFile;

/**
 * A faulty program under test-fixtures/reported. Its first line names the rules that fit the fault,
 * its {@code //> using} lines say how to build it, and {@code // here} marks the fault's lines.
 */
record ReportedFault(SourceFile file) {
  static List<ReportedFault> all() throws IOException {
    return Fixture.under("reported").stream()
        .map(fixture -> new ReportedFault(fixture.files().get(0)))
        .toList();
  }

  Path path() {
    return Checkout.file("test-fixtures/reported").resolve(file.path());
  }

  List<String> rules() {
    return List.of(after("// expect: bug ").get(0).split(" ", -1));
  }

  /** Counted from 1. */
  Set<Integer> markedLines() {
    List<String> lines = file.text().lines().toList();
    return IntStream.rangeClosed(1, lines.size())
        .filter(number -> lines.get(number - 1).endsWith("// here"))
        .boxed()
        .collect(toSet());
  }

  String version() {
    return after("//> using scala ").get(0);
  }

  boolean isScala3() {
    return version().startsWith("3");
  }

  /** The standard library is first, so that it hides the releases that the others ask for. */
  List<String> artifacts() {
    String binaryVersion = isScala3() ? "3" : version().substring(0, version().lastIndexOf('.'));
    List<String> artifacts = new ArrayList<>();
    artifacts.add(
        "org.scala-lang:" + (isScala3() ? "scala3-library_3:" : "scala-library:") + version());
    for (String dependency : after("//> using dep ")) {
      artifacts.add(dependency.replaceFirst("::([^:]+)", ":$1_" + binaryVersion));
    }
    return artifacts;
  }

  /** One release of each library. In a Maven repository, its releases share a folder. */
  List<Path> jars() throws IOException, InterruptedException {
    Map<Path, Path> jarsByLibrary = new LinkedHashMap<>();
    for (String artifact : artifacts()) {
      Maven.jars(artifact)
          .forEach(jar -> jarsByLibrary.putIfAbsent(jar.getParent().getParent(), jar));
    }
    return List.copyOf(jarsByLibrary.values());
  }

  private List<String> after(String start) {
    return file.text()
        .lines()
        .filter(line -> line.startsWith(start))
        .map(line -> line.substring(start.length()).strip())
        .toList();
  }
}
