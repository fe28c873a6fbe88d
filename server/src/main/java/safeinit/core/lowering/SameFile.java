package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.List;
import safeinit.symbols.ClassSymbol;

/** Finds a sealed class's subclasses, which are all in its file. */
final class SameFile {
  private SameFile() {}

  /** The classes and objects of the file, but for those inside methods. */
  static List<ClassSymbol> classesBeside(ClassSymbol cls) {
    return withNested(cls.unit().topLevel());
  }

  static List<ClassSymbol> withNested(List<ClassSymbol> classes) {
    List<ClassSymbol> all = new ArrayList<>();
    for (ClassSymbol cls : classes) {
      all.add(cls);
      all.addAll(withNested(cls.declarations().classes()));
    }
    return all;
  }

  static List<ClassSymbol> directSubclasses(ClassSymbol sealed) {
    return classesBeside(sealed).stream()
        .filter(
            cls ->
                cls.signature().parents().stream()
                    .anyMatch(parent -> parent.classes().contains(sealed)))
        .toList();
  }
}
