package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Anonymous classes that add only harmless fields are checked as their parent is. */
class SharedParentCheckTest {
  private static final String SHARED = "classes that share their parent's check";
  private static final String SOUND =
      "trait Area { def hook(): Int = 0; val first = hook(); val second = first }";

  private static Session with(String parent, String user) {
    return new Session(Settings.DEFAULT).write("Area.scala", parent).write("Design.scala", user);
  }

  @Test
  void aSoundParentIsWalkedForAllOfThem() {
    Session session =
        with(
            SOUND,
            "object Design { def make = new Area { val width = 1 + second; val twice = width * 2 } }");
    assertThat(session.work()).containsEntry(SHARED, 1L);
    assertThat(session.check()).isEmpty();
  }

  @Test
  void aFaultThatAnEditPutsIntoTheParentIsFound() {
    Session session =
        with(SOUND, "object Design { def make = new Area { val width = 1 + second } }");
    assertThat(session.check()).isEmpty();
    session.replace("Area.scala", "first = hook()", "first: Int = second");
    assertThat(session.check()).singleElement().asString().contains("`second`");
  }

  @Test
  void anOverrideNeedsAWalkOfItsOwn() {
    Session session =
        with(SOUND, "object Design { def make = new Area { override def hook() = second } }");
    assertThat(session.check()).singleElement().asString().contains("`second`");
  }
}
