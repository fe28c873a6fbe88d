package safeinit.calculus.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import safeinit.finding.Rule;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.Folder;
import safeinit.fixtures.FreshCheck;
import safeinit.fixtures.Jvm;

/**
 * The interpreter prints what Scala prints, for the runs' fixtures and generated programs that end.
 */
@Tag("peer")
class ScalaAgreementTest {
  private static final String SEPARATOR = "--- next program ---";

  /** What the calculus has and Scala lacks. */
  private static final String PRELUDE =
      """
      package sample
      import scala.annotation.StaticAnnotation
      class cold extends StaticAnnotation
      class warm extends StaticAnnotation
      class free extends StaticAnnotation
      class unclassified extends StaticAnnotation
      class widen(height: Int) extends StaticAnnotation
      def region[T](value: T): T = value
      """;

  private record Sample(String text, String printed) {}

  @TempDir Path root;

  @Test
  void theOutputsAreTheSame() throws IOException, InterruptedException {
    List<String> fixtures =
        Fixture.under("runs").stream().map(run -> run.files().get(0).text()).toList();
    List<Sample> samples = FreshCheck.onDeepStack(() -> samples(fixtures));

    List<String> compile =
        new ArrayList<>(List.of("dotty.tools.dotc.Main", "-usejavacp", "-nowarn", "-color:never"));
    compile.addAll(
        List.of("-d", root.toString(), "@" + Files.write(root.resolve("sources"), write(samples))));
    Jvm.run(root, compile);
    String[] outputs = Jvm.run(root, List.of("-Xss64m", "sample.all")).split(SEPARATOR + "\n", -1);

    assertThat(outputs).hasSize(samples.size() + 1);
    for (int i = 0; i < samples.size(); i++) {
      assertThat(samples.get(i).printed()).as(samples.get(i).text()).isEqualTo(outputs[i]);
    }
    System.out.println(samples.size() + " programs print the same in Scala");
  }

  private static List<Sample> samples(List<String> fixtures) {
    Stream<String> generated =
        LongStream.iterate(0, seed -> seed + 1).mapToObj(seed -> Generator.generate(seed).text());
    // The JVM has null for an object until its superclass is built; the calculus has the object.
    return Stream.concat(fixtures.stream(), generated)
        .filter(text -> !Trial.breaks(text, Rule.EARLY_OBJECT_USE))
        .flatMap(
            text ->
                Stream.of(Trial.run(text))
                    .filter(run -> run.stop().isEmpty())
                    .map(run -> new Sample(text, run.printed())))
        .limit(Integer.getInteger("programs", 150))
        .toList();
  }

  /** Each gets a package of its own, so that one run of the compiler does for all. */
  private List<String> write(List<Sample> samples) throws IOException {
    Folder folder = new Folder(root);
    List<String> files = new ArrayList<>();
    StringBuilder all = new StringBuilder(PRELUDE + "@main def all(): Unit =\n");
    for (Sample sample : samples) {
      String name = "p" + files.size();
      String header =
          "package sample\npackage "
              + name
              + "\nimport scala.reflect.Selectable.reflectiveSelectable\n";
      files.add(folder.write(name + ".scala", header + sample.text()).toString());
      all.append(
          "  try " + name + ".Main.main() catch { case thrown: Throwable => println(thrown) }\n");
      all.append("  println(\"" + SEPARATOR + "\")\n");
    }
    files.add(folder.write("all.scala", all.toString()).toString());
    return files;
  }
}
