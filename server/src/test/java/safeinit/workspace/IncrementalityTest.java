package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Says what does not run again after an edit. */
class IncrementalityTest {
  private static final String CLASSES = "classes checked";
  private static final String OBJECTS = "objects checked";
  private static final String SUMMARIES = "summaries made";
  private static final String LAZIES = "classes searched for lazy cycles";

  private final Session session = new Session(Settings.DEFAULT);

  @BeforeEach
  void open() {
    session
        .write(
            "Parcel.scala",
            """
            trait Parcel:
              def town: String
              val label: String = address()
              lazy val stamp: String = label + "!"
              def address(): String =
                "to " + town
              def weigh(): Int =
                new Scale { val tare = 1 }.tare
            trait Scale
            """)
        .write("Crate.scala", "class Crate extends Parcel:\n  val town = \"Harbourside\"\n")
        .write("Sack.scala", "class Sack(val town: String) extends Parcel\n")
        .write("Lamp.scala", "class Lamp:\n  val watts = 40\n")
        .write(
            "Rates.scala",
            """
            object Rates:
              val base: Int = 3
              def describe(): String = "rates"
            """)
        .write("Tariff.scala", "object Tariff:\n  val double: Int = Rates.base * 2\n")
        .write("Depot.scala", "object Depot:\n  val lamp = new Lamp\n");
    assertThat(session.check())
        .singleElement()
        .asString()
        .startsWith("Crate.scala:2 town uninitialized-read");
  }

  @Test
  void nothingRunsWithoutAnEdit() {
    assertThat(session.work()).isEmpty();
  }

  @Test
  void blankLinesAndCommentsCheckNothingButMoveTheTrace() {
    session.replace(
        "Parcel.scala",
        "  def address(): String =\n",
        "\n  // Where to.\n  def address(): String =\n\n");
    assertThat(session.work())
        .containsEntry("files parsed", 1L)
        .doesNotContainKeys(CLASSES, OBJECTS, SUMMARIES, LAZIES);
    assertThat(session.check()).singleElement().asString().endsWith("Parcel.scala:9 town]");
  }

  @Test
  void aMemberThatOnlyMovesIsNotLoweredAgainYetItsFindingsMove() {
    session
        .write(
            "Zoo.scala",
            "object Zoo:\n  def feed() = new Scale { val a: Int = b; val b = 1 }\n  def open() = { lazy val gate = 1; gate }\n")
        .check();
    session.replace("Zoo.scala", "object Zoo:\n", "object Zoo:\n\n\n");
    assertThat(session.check()).anyMatch(finding -> finding.startsWith("Zoo.scala:4 b "));
    session.replace("Zoo.scala", "val a: Int = b", "val a: Int = 2").check();
    session.replace("Zoo.scala", "object Zoo:\n", "object Zoo:\n\n");
    assertThat(session.work())
        .as("the object's constructor alone")
        .containsEntry("members lowered", 1L);
  }

  @Test
  void aClassThatOnlyMovesIsNotReadAgainYetItsFindingsMove() {
    String pen =
        "object Zoo:\n  val n = 1\n  class Pen(size: Int):\n    val a: Int = b\n    val b = 1\n";
    session.write("Zoo.scala", pen).check();
    session.replace("Zoo.scala", "val n = 1\n", "val n = 1\n\n");
    assertThat(session.work()).as("the object's constructor").containsEntry("members lowered", 1L);
    assertThat(session.check()).anyMatch(finding -> finding.startsWith("Zoo.scala:5 b "));
  }

  @Test
  void aNewMemberLowersNoBodyThatUsesOtherNames() {
    session.write("Post.scala", "object Post:\n  val size: Int = new Sack(\"\").weigh()\n").check();
    session.replace("Parcel.scala", "trait Scale", "  def seal(): Int = 1\ntrait Scale");
    assertThat(session.work()).as("the trait's constructor").containsEntry("members lowered", 1L);
  }

  @Test
  void anEditInAMethodThatNoInitializerReachesChecksNothing() {
    session
        .replace("Parcel.scala", ".tare", ".tare + 20")
        .replace("Rates.scala", "\"rates\"", "\"all\" + base");
    assertThat(session.work()).doesNotContainKeys(CLASSES, OBJECTS, SUMMARIES, LAZIES);
  }

  @Test
  void anEditInAParentChecksItsHeirsAndNothingElse() {
    session.replace("Parcel.scala", "\"to \" + town", "\"nowhere\"");
    assertThat(session.work()).containsEntry(CLASSES, 2L).doesNotContainKey(OBJECTS);
    assertThat(session.check()).isEmpty();
  }

  @Test
  void anEditInAnHeirChecksThatHeirAlone() {
    session.replace("Crate.scala", "val town", "def town");
    assertThat(session.work()).containsEntry(CLASSES, 1L).doesNotContainKey(OBJECTS);
  }

  @Test
  void anObjectIsCheckedAgainWhenAClassThatItBuildsChanges() {
    session.replace("Lamp.scala", "40", "Rates.base");
    assertThat(session.work()).containsEntry(OBJECTS, 1L);
  }

  @Test
  void anotherValueForAPrimitiveFieldLeavesItsReadersAlone() {
    session.replace("Rates.scala", "= 3", "= 4");
    assertThat(session.work()).containsEntry(OBJECTS, 1L).doesNotContainKey(CLASSES);
  }

  @Test
  void aNewFileChecksOnlyItsOwnClasses() {
    session.write("Bulb.scala", "class Bulb:\n  val lumen = 400\n");
    assertThat(session.work()).containsEntry(CLASSES, 1L).doesNotContainKey(OBJECTS);
  }

  @Test
  void deletingAParentClearsTheFindingOfItsHeir() {
    session.files.remove("Parcel.scala");
    assertThat(session.check()).isEmpty();
  }

  @Test
  void aClassCostsTheSameWhateverWasCheckedBefore() {
    String owner = "class %s { val link = new Link(this); val size = 1 }\n";
    Session strict = new Session(Settings.DEFAULT.withStrict(true));
    strict
        .write(
            "Link.scala",
            "class Link(owner: AnyRef) { val next = new Link(this); val n = count(); def count() = 1 }\n")
        .check();
    long first = strict.write("A.scala", owner.formatted("A")).work().get(SUMMARIES);
    long second = strict.write("B.scala", owner.formatted("B")).work().get(SUMMARIES);
    assertThat(second).isEqualTo(first);
  }
}
