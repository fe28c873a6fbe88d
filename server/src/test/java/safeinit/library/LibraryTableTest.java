package safeinit.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
              hidden.add(method + " on " + entry.line());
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
  void aWildcardImportBringsListedClasses() {
    table.packages.forEach(
        (name, classes) ->
            classes.forEach(cls -> assertThat(table.classes).contains(name + "." + cls)));
  }

  @Test
  void theClassOfEachResultIsKnown() {
    for (Entry entry : table.methods.values().stream().flatMap(List::stream).toList()) {
      String type = entry.behaviour().type();
      assertThat(
              Set.of("", Behaviour.SAME).contains(type)
                  || isKnown(Library.resultClass(entry.behaviour())))
          .as(entry.line())
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "List map : runs | CLASSES : METHODS",
        "family Lists List | NAME = CLASSES",
        "List : map : hurries | unknown word \"hurries\"; the choices are runs, later",
        "List : map : gives=much | unknown flow",
        "List : map : takes=args | unknown setting \"takes\"",
        "List : map : feeds=elements | needs runs",
        "List : map : holds=elements | needs as=",
        "List : map : gives=self as=same | gives= and as=",
        "List : map : over=args | needs needs=",
        "a.b.List : map : runs | write b.List",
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
