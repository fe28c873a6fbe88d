package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import safeinit.library.Behaviour.Flow;
import safeinit.library.Behaviour.Trait;
import safeinit.library.LibraryTable.Entry;

/** Holds the table to the rules that reading it does not enforce. */
class LibraryTableTest {
  private final LibraryTable table = LibraryTable.load();

  @Test
  void noLineIsHiddenByALaterOne() {
    List<String> hidden = new ArrayList<>();
    table.methods.forEach(
        (method, lastFirst) -> {
          Set<String> taken = new HashSet<>();
          for (Entry entry : lastFirst) {
            if (taken.contains("Any") || !taken.addAll(entry.owners())) {
              hidden.add(method + " on line " + entry.line());
            }
          }
        });
    assertThat(hidden).isEmpty();
  }

  @Test
  void noFamilyIsUsedBeforeItIsDefined() {
    assertThat(table.classes).doesNotContainAnyElementsOf(table.families.keySet());
  }

  @Test
  void aQualifiedClassHasOneDot() {
    assertThat(table.classes).noneMatch(name -> name.indexOf('.') != name.lastIndexOf('.'));
  }

  @Test
  void aWildcardImportBringsListedClasses() {
    table.packages.forEach(
        (name, classes) ->
            classes.forEach(cls -> assertThat(table.classes).contains(name + "." + cls)));
  }

  @Test
  void theWordsOfALineAgree() {
    for (Entry entry : table.methods.values().stream().flatMap(List::stream).toList()) {
      Behaviour it = entry.behaviour();
      String line = "line " + entry.line();
      boolean usesResults =
          Stream.of(it.gives(), it.holds(), it.adds(), it.hashes(), it.over())
              .flatMap(List::stream)
              .anyMatch(
                  Set.of(Flow.RESULTS, Flow.FLATTENED, Flow.GROUPED, Flow.COMPUTED, Flow.REMAPPED)
                      ::contains);
      assertThat(it.is(Trait.RUNS) || (it.feeds().isEmpty() && !usesResults)).as(line).isTrue();
      assertThat(it.holds().isEmpty() || !it.type().isEmpty()).as(line).isTrue();
      assertThat(it.gives().isEmpty() || it.type().isEmpty()).as(line).isTrue();
      assertThat(!it.needs().isEmpty() || it.over().isEmpty()).as(line).isTrue();
      assertThat(Set.of("", Behaviour.SAME).contains(it.type()) || isKnown(it.type()))
          .as(line)
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "List map : runs | CLASSES : METHODS",
        "family Lists List | NAME = CLASSES",
        "List : map : hurries | HURRIES",
        "List : map : gives=much | MUCH",
        "List : map : takes=args | takes",
        "List :  map : runs | one space"
      })
  void aMistakeNamesItsLine(String line, String hint) {
    assertThatThrownBy(() -> new LibraryTable("# A comment.\n" + line))
        .hasMessageContainingAll("line 2", hint);
  }

  private boolean isKnown(String cls) {
    return table.classes.contains(cls)
        || table.intrinsics.contains(cls)
        || table.supertypes.containsKey(cls);
  }
}
