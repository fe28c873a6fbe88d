package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import safeinit.fixtures.Checkout;
import safeinit.fixtures.Maven;

/** Compiles and runs the entries that reflection cannot call: macros, and derived codecs. */
@Tag("peer")
class CompiledEntriesTest {
  /** Each probe prints its name, and whether it has read {@code watched}. */
  private static final String PROGRAM =
      """
      object Main {
        var read = false
        def watched[T](value: T): T = { read = true; value }
        def probe(name: String)(code: => Any): Unit = { read = false; code; println(name + " " + read) }
        def main(arguments: Array[String]): Unit = Probes.run()
      }
      import Main._
      %s
      """;

  private final LibraryTable table = LibraryTable.load();

  @Test
  void sbtKeepsTheArgumentsOfItsMacros() throws IOException, InterruptedException {
    StringBuilder probes = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (String method : methodsOf("Def")) {
      String value = method.endsWith("Dyn") ? "null: " + dynamicResultOf(method) : "1";
      String body =
          method.equals("taskIf") ? "if (watched(true)) 1 else 2" : "watched(" + value + ")";
      probes.append("probe(\"%s\")(Def.%s(%s))%n".formatted(method, method, body));
      expected.add(method + " " + !behaviour("Def", method).delays(0, 1));
    }
    String program = "import sbt._\nobject Probes { def run(): Unit = {\n" + probes + "} }";
    assertThat(run("2.12.20", "org.scala-sbt:main-settings_2.12:1.10.4", program))
        .isNotEmpty()
        .isEqualTo(expected);
  }

  private static String dynamicResultOf(String method) {
    return method.startsWith("setting") ? "Def.Initialize[Int]" : "Def.Initialize[Task[Int]]";
  }

  @Test
  void sprayJsonReadsTheCodecOfEachField() throws IOException, InterruptedException {
    StringBuilder classes = new StringBuilder();
    StringBuilder probes = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (String method : methodsOf("DefaultJsonProtocol")) {
      if (method.matches("jsonFormat\\d+")) {
        int count = Integer.parseInt(method.substring("jsonFormat".length()));
        StringJoiner fields = new StringJoiner(", ");
        for (int i = 1; i <= count; i++) {
          fields.add("f" + i + (i == count ? ": Part" : ": Int"));
        }
        classes.append("case class Of%d(%s)%n".formatted(count, fields));
        probes.append("probe(\"%s\")(%s(Of%d.apply))%n".formatted(method, method, count));
        expected.add(
            method + " " + behaviour("DefaultJsonProtocol", method).derives().equals("JsonFormat"));
      }
    }
    String program =
        """
        import spray.json._
        class Part
        %s
        object Probes extends DefaultJsonProtocol {
          implicit def part: JsonFormat[Part] = watched(null)
          def run(): Unit = {
        %s} }
        """
            .formatted(classes, probes);
    assertThat(run("2.13.16", "io.spray:spray-json_2.13:1.3.6", program))
        .isNotEmpty()
        .isEqualTo(expected);
  }

  private List<String> methodsOf(String owner) {
    return table.methods.keySet().stream()
        .filter(
            name -> table.methods.get(name).stream().anyMatch(it -> it.owners().contains(owner)))
        .sorted()
        .toList();
  }

  private Behaviour behaviour(String owner, String method) {
    return Objects.requireNonNull(table.entryFor(owner, method)).behaviour();
  }

  /** The lines that the program prints. They are kept for as long as it stays the same. */
  private static List<String> run(String version, String artifact, String probes)
      throws IOException, InterruptedException {
    String program = PROGRAM.formatted(probes);
    Path folder =
        Checkout.file("server/target/probes/" + Maven.nameOf(artifact) + "-" + program.hashCode());
    Path outcomes = Files.createDirectories(folder).resolve("outcomes");
    if (!Files.exists(outcomes)) {
      Files.writeString(folder.resolve("Probes.scala"), program);
      ProbeRun scala = new ProbeRun(version, File.pathSeparator + Maven.classPath(artifact));
      for (String[] command : List.of(scala.compileCommand(), new String[] {"Main"})) {
        int status = scala.java(folder, command);
        assertThat(status).as(Files.readString(folder.resolve("log"))).isZero();
      }
      Files.move(folder.resolve("log"), outcomes);
    }
    return Files.readAllLines(outcomes);
  }
}
