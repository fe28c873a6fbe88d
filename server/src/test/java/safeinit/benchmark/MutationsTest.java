package safeinit.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import safeinit.finding.Rule;
import safeinit.source.SourceFile;

/** Tests the parts of the recall benchmark that need no compiler. */
class MutationsTest {
  private static final SourceFile FILE =
      new SourceFile(
          "Box.scala",
          """
          class Box extends Shape:
            val side = 2
            lazy val area = side * side
            val other = 3
            val price = area
            override def name = "box"
            def helper = 1
          """);

  @Test
  void aValMovesBelowAStatementThatLeadsToIt() {
    assertThat(variants(Mutation.Kind.MOVE_VAL))
        .singleElement()
        .asString()
        .containsOnlyOnce("val side")
        .contains("  val price = area\n  val side = 2\n");
  }

  @Test
  void keywordsAreSwappedInPlace() {
    assertThat(variants(Mutation.Kind.DROP_LAZY)).containsExactly(FILE.text().replace("lazy ", ""));
    assertThat(variants(Mutation.Kind.DEF_TO_VAL))
        .containsExactly(FILE.text().replace("def name", "val name"));
  }

  @Test
  void onlyNewReadsAndCyclesAreClaims() {
    String old = "1 Access uninitialized field value old. Calling trace:";
    Verdict after =
        new Verdict(
            List.of(
                old,
                "1 Access non-initialized value side. Calling trace:",
                "1 Cyclic initialization: object A -> object B -> object A. Calling trace:",
                "1 Could not verify that the method argument is transitively initialized (Hot)."));
    assertThat(after.newSince(new Verdict(List.of(old))))
        .containsExactly(read("side"), cycle("A", "B"));
  }

  @Test
  void aWarningCountsOnlyIfItIsOfTheSameFault() {
    assertThat(Judge.agree(Set.of(read("a")), Set.of(read("a"), read("b")))).isTrue();
    assertThat(Judge.agree(Set.of(cycle("A", "B", "C")), Set.of(cycle("A", "B")))).isTrue();
    assertThat(Judge.agree(Set.of(read("a"), cycle("A", "C")), Set.of(read("b"), cycle("A", "B"))))
        .isFalse();
  }

  private static Verdict.Claim read(String field) {
    return new Verdict.Claim(Rule.UNINITIALIZED_READ, Set.of(field));
  }

  private static Verdict.Claim cycle(String... objects) {
    return new Verdict.Claim(Rule.INIT_CYCLE, Set.of(objects));
  }

  private static List<String> variants(Mutation.Kind kind) {
    Mutations mutations = new Mutations(List.of(FILE));
    return mutations.in(mutations.trees().get(0), kind, new Random(1)).stream()
        .map(mutation -> Mutation.apply(List.of(mutation), FILE).text())
        .toList();
  }
}
