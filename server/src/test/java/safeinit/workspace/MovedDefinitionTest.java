package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Edits that only move a definition, yet change what is true of it. */
class MovedDefinitionTest {
  private static final String PATH = "Yard.scala";
  private static final String LOCAL_CLASS =
      """
      class Yard {
        def size = 1
        def sweep = {
          class Broom { val reach: Int = length; val length: Int = 1 }
          new Broom
          size
        }
      }
      """;

  private static List<String> after(String text, String old, String replacement) {
    Session session = new Session(Settings.DEFAULT).write(PATH, text);
    session.check();
    List<String> findings = session.replace(PATH, old, replacement).check();
    assertThat(findings).isEqualTo(session.fresh().check());
    return findings;
  }

  @Test
  void aLocalClassIsReadAgainWithItsMethod() {
    assertThat(after(LOCAL_CLASS, "size = 1", "size = \"\"")).hasSize(1);
  }

  @Test
  void thatHoldsWhereverTheCheckIsCancelled() {
    for (int steps = 0; steps < 100; steps++) {
      Session session = new Session(Settings.DEFAULT).write(PATH, LOCAL_CLASS);
      session.check();
      session.replace(PATH, "size = 1", "size = \"\"").interruptAfter(steps);
      assertThat(session.check()).hasSize(1).isEqualTo(session.fresh().check());
    }
  }

  @Test
  void aClassSeesItsCompanionComeAndGo() {
    String together = "object Pen { val v = Gate.pen }\n}\npackage farm {\n";
    String apart = "}\npackage farm {\nobject Pen { val v = Gate.pen }\n";
    String text =
        "package farm {\ncase class Pen(size: Int = 1)\n%sobject Gate { val pen = new Pen() }\n}\n";
    assertThat(after(text.formatted(together), together, apart)).isEmpty();
    assertThat(after(text.formatted(apart), apart, together)).hasSize(1);
  }

  @Test
  void anEnumsCompanionFollowsTheLinesOfItsCases() {
    String text =
        """
        enum Crop(val yields: Int) {
          case Rye extends Crop(Crop .usual)
        }
        object Crop { def usual: Int = base; val base: Int = 1 }
        """;
    assertThat(after(text, "Crop .usual", "Crop\n.usual")).hasSize(1);
  }
}
