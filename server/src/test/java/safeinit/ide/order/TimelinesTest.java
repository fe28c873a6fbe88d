package safeinit.ide.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TimelinesTest {
  @Test
  void traitsRunOnceEachInTheOrderOfLinearization() {
    String source =
        """
        class Base(size: Int) { def this() = { this(1); println("again") } }
        trait Root { val root = 1 }
        trait Left(side: Int) extends Root { println(side) }
        trait Right extends Root { lazy val late = 1; def method = 2 }
        class Leaf(n: Int) extends Base with Left(n) with lib.Logging with Right {
          val (a, b) = (n, n)
          final val Max = 3
          var spare: String = _
        }
        """;
    assertThat(outline(source, "Leaf"))
        .containsExactly(
            "sets the parameter `n`",
            "runs a secondary constructor of `Base`",
            " runs the constructor of `Base`",
            "  sets the parameter `size`",
            " runs a statement",
            "runs the trait `Root`",
            " assigns `root`",
            "runs the trait `Left`",
            " sets the parameter `side`",
            " runs a statement",
            "runs a parent that has no source",
            "runs the trait `Right`",
            "assigns `a` and `b`",
            "skips the constant `Max`",
            "leaves `spare` unset");
  }

  @Test
  void earlyDefinitionsAndTheSuperclassOfATraitComeFirst() {
    String source =
        """
        class Base { val base = 1 }
        trait Named extends Base { val name: String; val size = name.length }
        class Leaf extends { val name = " a ".trim } with Named
        """;
    assertThat(outline(source, "Leaf"))
        .containsExactly(
            "assigns `name`",
            "runs the constructor of `Base`",
            " assigns `base`",
            "runs the trait `Named`",
            " assigns `size`");
  }

  @Test
  void aReadIsMarkedWhereItHappensNotWhereItIsWritten() {
    String source =
        """
        trait Loud { def word: String; def shout = word.trim; if (true) { shout } }
        class Leaf extends Loud {
          val show = () => count + 1
          val shown = show()
          val word = " a ".trim
          val count = word.length
        }
        """;
    assertThat(outline(source, "Leaf"))
        .containsExactly(
            "runs the trait `Loud`",
            " runs a statement, uninitialized-read until 5",
            "assigns `show`",
            "assigns `shown`, uninitialized-read until 6",
            "assigns `word`",
            "assigns `count`");
  }

  @Test
  void aSuppressedReadIsNotMarked() {
    String source =
        "class Leaf {\n// safeinit: ignore uninitialized-read\nval a = b + 1\nval b = 1 }";
    assertThat(outline(source, "Leaf")).containsExactly("assigns `a`", "assigns `b`");
  }

  @Test
  void anObjectsStepsSayWhatTheyStart() {
    String source =
        """
        class Base(n: Int)
        object Hen extends Base(Yard.size) { val old = age + 1; val age: Int = Egg.age }
        object Egg { val age: Int = Hen.old }
        object Yard { val size = 1 }
        """;
    assertThat(outline(source, "Hen"))
        .containsExactly(
            "runs the constructor of `Base`, starts Yard",
            " sets the parameter `n`",
            "assigns `old`, uninitialized-read until 4",
            "assigns `age`, starts Egg in a cycle");
  }

  @Test
  void anEnumsCasesAreStepsOfItsCompanion() {
    assertThat(outline("enum Suit { case Red, Black }", "Suit$"))
        .containsExactly("assigns `Red`", "assigns `Black`", "assigns `values`");
  }

  private static List<String> outline(String source, String name) {
    Catalogue catalogue = Programs.of(source);
    return Timelines.of(catalogue.find(name).get(0), catalogue).events().stream()
        .map(TimelinesTest::describe)
        .toList();
  }

  private static String describe(Timeline.Event event) {
    StringBuilder text = new StringBuilder(" ".repeat(event.depth()) + event.action());
    for (Timeline.Mark mark : event.marks()) {
      text.append(", ").append(mark.finding().rule().id());
      mark.assignedAt().ifPresent(number -> text.append(" until ").append(number));
    }
    for (Timeline.Start start : event.starts()) {
      text.append(", starts ").append(start.name()).append(start.inCycle() ? " in a cycle" : "");
    }
    return text.toString();
  }
}
