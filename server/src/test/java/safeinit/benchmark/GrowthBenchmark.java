package safeinit.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import safeinit.fixtures.CostlyClass;

/** What ten times the input costs. docs/performance.md describes the method. */
class GrowthBenchmark {
  private interface Generator {
    void write(Path folder, int times) throws IOException, InterruptedException;
  }

  @Test
  void growsLinearly() throws IOException, InterruptedException {
    System.out.println("| Input | Once | Ten times | Time | Memory |");
    compare("212,000 lines", GrowthBenchmark::copies);
    compare(
        "5,000 fields in a class",
        text(n -> "class Wide {\nval f0 = 0\n" + repeat(5_000 * n, "val f%2$d = f%1$d\n") + "}"));
    compare(
        "a call chain 2,000 deep",
        text(
            n ->
                "class Deep {\nval first = m0\n"
                    + repeat(2_000 * n, "def m%d = m%d\n")
                    + "def m"
                    + 2_000 * n
                    + " = late\nval late = 1\n}"));
    compare(
        "1,000 objects in a cycle",
        text(
            n ->
                repeat(1_000 * n, "object O%d { val next: AnyRef = O%d.next }\n")
                    + "object O"
                    + 1_000 * n
                    + " { val next: AnyRef = O0.next }"));
    compare(
        "200 entries in a registry that runs them all at each addition",
        text(
            n ->
                "class Entry(val get: () => Int)\nobject Registry {\nval all = scala.collection.mutable.Buffer[Entry]()\n"
                    + "def add(entry: Entry) = { all += entry; all.foreach(_.get()); entry }\n"
                    + repeat(200 * n, "val e%d = add(new Entry(() => %d))\n")
                    + "val first: Int = late\nval late = 1\n}"));
    compare(
        "200 additions to a linked list",
        text(
            n ->
                "class Node(val key: String) { var next: Node = null }\nobject Chain {\nvar head: Node = null\n"
                    + "def add(key: String): Node = { val node = new Node(key); if (head == null) head = node "
                    + "else { var at = head; while (at.next != null) at = at.next; at.next = node }; node }\n"
                    + repeat(200 * n, "val e%d = add(\"%d\")\n")
                    + "val first: Int = late\nval late = 1\n}"));
    compare(
        "a recursion that shuffles `this` among 4 parameters",
        text(n -> CostlyClass.shufflingThisAmong(4 * n)));
    compare(
        "1,000 methods that are passed `this`",
        text(
            n ->
                CostlyClass.passingThisTo(1_000 * n)
                    + "class Faulty { val early: Int = late; val late = 1 }"));
    compare(
        "100 entries in a registry",
        text(
            n ->
                "class Entry(val key: String)\nobject Registry {\nvar all = Map[String, Entry]()\n"
                    + "def add(entry: Entry) = { all = all.updated(entry.key, entry); entry }\n"
                    + repeat(100 * n, "val e%d = add(new Entry(\"%d\"))\n")
                    + "val first: Int = late\nval late = 1\n}"));
  }

  private static void compare(String name, Generator generator)
      throws IOException, InterruptedException {
    List<Processes.Cost> costs = new ArrayList<>();
    for (int times : List.of(1, 10)) {
      Path folder = Processes.folder(name.replaceAll("\\W", "") + times);
      generator.write(folder, times);
      costs.add(Processes.median(3, Processes.safeinit("check", folder.toString()), 1));
    }
    Processes.Cost once = costs.get(0);
    Processes.Cost tenfold = costs.get(1);
    System.out.printf(
        "| %s | %.2f s, %.0f MB | %.2f s, %.0f MB | %.1f× | %.1f× |%n",
        name,
        once.seconds(),
        once.megabytes(),
        tenfold.seconds(),
        tenfold.megabytes(),
        tenfold.seconds() / once.seconds(),
        tenfold.megabytes() / once.megabytes());
  }

  /** Each copy of the compiler gets a root package of its own. */
  private static void copies(Path folder, int times) throws IOException, InterruptedException {
    for (int copy = 0; copy < times; copy++) {
      String root = "dotty" + copy;
      Processes.unpack(
          Workload.COMPILER.artifact(),
          folder.resolve(root),
          text -> text.replaceAll("\\bdotty\\b", root));
    }
  }

  private static Generator text(IntFunction<String> program) {
    return (folder, times) ->
        Files.writeString(folder.resolve("Generated.scala"), program.apply(times));
  }

  private static String repeat(int count, String format) {
    return IntStream.range(0, count)
        .mapToObj(i -> format.formatted(i, i + 1))
        .collect(Collectors.joining());
  }
}
