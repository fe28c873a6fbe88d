package safeinit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What every file sees: the top-level packages, and the standard library if it is in the sources.
 */
record RootNames(SourceUnit from) implements Names {
  @Override
  public @Nullable Path term(String name) {
    for (Names names : predefined()) {
      Path found = names.term(name);
      if (found != null) {
        return found;
      }
    }
    return from.program().packages().of("").subpackages().contains(name)
            || from.program().compiled().classes().hasSubpackage("", name)
        ? new Path.Package(name)
        : null;
  }

  @Override
  public @Nullable TypeName type(String name) {
    for (Names names : predefined()) {
      TypeName found = names.type(name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  @Override
  public List<Path> implicits() {
    // The table speaks for a `Predef` that is only a library's, and no cycle can pass through that.
    for (Names names : predefined()) {
      if (names instanceof MemberNames predef
          && predef.owner() instanceof Path.Global global
          && !global.object().unit().isLibrary()) {
        return predef.implicits();
      }
    }
    return List.of();
  }

  private List<Names> predefined() {
    if (!from.program().packages().of("").subpackages().contains("scala")) {
      return List.of();
    }
    Names scala = new PackageNames("scala", from);
    Path predef = scala.term("Predef");
    return predef == null ? List.of(scala) : List.of(Names.of(predef, from), scala);
  }
}
