package safeinit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import safeinit.fixtures.Maven;

/**
 * Small programs that run much of a library whose sources are followed. docs/performance.md
 * describes the method.
 */
class LibrarySourcesBenchmark {
  private static final String UNIVERSE = "object Tags { val u = scala.reflect.runtime.universe }\n";

  private static final String GRAMMAR =
      """
      import cats.parse.{Parser => P, Parser0, Numbers, Rfc5234}
      object Grammar {
        val space: Parser0[Unit] = P.charIn(" \\t\\r\\n").void.rep0.void
        val number: P[Int] = Numbers.digits.map(_.toInt) <* space
        val name: P[String] = (Rfc5234.alpha ~ (Rfc5234.alpha | Rfc5234.digit).rep0).string <* space
        val expr: P[Int] = P.recursive[Int] { self =>
          val atom = P.oneOf(List(number, name.as(0), self.between(P.char('(') ~ space, P.char(')') ~ space)))
          val product = atom.repSep(P.char('*') ~ space).map(_.toList.product)
          product.repSep(P.char('+') ~ space).map(_.toList.sum)
        }
        val binding: P[(String, Int)] = (name <* P.string(":=") <* space) ~ expr
        val program = space *> binding.backtrack.repSep0(P.char(';') ~ space) <* P.end
      }
      """;

  @Test
  void endsAsSoonAsALargeProject() throws IOException, InterruptedException {
    System.out.println("| Input | Time | Memory |");
    Workload.COMPILER.unpack();
    report(
        Workload.COMPILER.name(),
        Processes.safeinit("check", Workload.COMPILER.folder().toString()));
    follow("universe", UNIVERSE, "org.scala-lang:scala-reflect:2.13.16");
    follow("grammar", GRAMMAR, "org.typelevel:cats-parse_3:1.1.0");
  }

  private static void follow(String name, String program, String library)
      throws IOException, InterruptedException {
    Path folder = Processes.folder(name);
    Files.writeString(folder.resolve("Main.scala"), program);
    report(
        name + ", with " + library,
        Processes.safeinit(
            "check", "--library", Maven.sourcesJar(library).toString(), folder.toString()));
  }

  private static void report(String name, ProcessBuilder check) throws IOException {
    Processes.Cost cost = Processes.median(3, check, 1);
    System.out.printf("| %s | %.2f s | %.0f MB |%n", name, cost.seconds(), cost.megabytes());
  }
}
