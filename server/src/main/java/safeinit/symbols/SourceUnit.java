package safeinit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.compiled.CompiledFile;
import safeinit.project.ScalaVersions;
import safeinit.project.VersionChoice;
import safeinit.project.VersionEvidence;
import safeinit.project.classpath.Visibility;
import safeinit.query.Input;
import safeinit.query.Query;
import safeinit.query.Subject;
import safeinit.syntax.SyntaxTree;

/** A file of a program, through all its versions. */
public final class SourceUnit extends Subject {
  private final Program program;
  private final String path;
  private final boolean calculus;
  private final boolean library;
  private final @Nullable CompiledFile compiled;
  private final Query<Visibility> visibility;
  private final Input<SyntaxTree> tree;
  private final Query<FileOutline> outline;
  private final Query<VersionEvidence> placement;
  private final Query<VersionChoice> versionChoice;
  private final Query<ScalaVersions> versions;

  public SourceUnit(Program program, SyntaxTree first) {
    this(program, first, false);
  }

  SourceUnit(Program program, SyntaxTree first, boolean library) {
    this(program, first, library, null);
  }

  SourceUnit(Program program, CompiledFile compiled) {
    this(program, compiled.tree(), true, compiled);
  }

  private SourceUnit(
      Program program, SyntaxTree first, boolean library, @Nullable CompiledFile compiled) {
    this.compiled = compiled;
    this.visibility =
        new Query<>(program.engine(), () -> program.classPaths().of(first.file().path()), null);
    this.program = program;
    this.path = first.file().path();
    this.calculus = first.file().isCalculus();
    this.library = library;
    this.tree = new Input<>(program.engine(), first);
    SymbolPool pool = new SymbolPool(program.engine(), null);
    this.outline = new Query<>(program.engine(), () -> FileIndexer.index(this, pool), null);
    this.placement = new Query<>(program.engine(), () -> program.placements().of(path), null);
    this.versionChoice = new Query<>(program.engine(), this::chooseVersions, null);
    this.versions = new Query<>(program.engine(), () -> versionChoice.get().versions(), null);
  }

  public Program program() {
    return program;
  }

  public String path() {
    return path;
  }

  public boolean isCalculus() {
    return calculus;
  }

  /** Whether it is a library's, as source or compiled, and not the user's. */
  public boolean isLibrary() {
    return library;
  }

  /** Null unless it stands for a class file. */
  public @Nullable CompiledFile compiled() {
    return compiled;
  }

  /** Whether the build lets this file refer to the other's definitions. */
  boolean sees(SourceUnit other) {
    if (compiled != null && path.startsWith("java/")) {
      return other.compiled
          != null; // A platform that writes its own `java.lang` does not mix the two.
    }
    return other == this
        || library
        || other.library
        || visibility.get().sees(other.visibility.get());
  }

  /** The Scala versions that it is built with. An ordinary edit leaves them equal. */
  public ScalaVersions versions() {
    return versions.get();
  }

  /** False if it only counts as the newest Scala because nothing says otherwise. */
  public boolean hasVersionEvidence() {
    return versionChoice.get().evidence() != VersionChoice.Evidence.NONE;
  }

  private VersionChoice chooseVersions() {
    return calculus || compiled != null
        ? new VersionChoice(ScalaVersions.NEWEST, VersionChoice.Evidence.NONE)
        : VersionChoice.of(placement.get(), tree());
  }

  public SyntaxTree tree() {
    return tree.get();
  }

  public void update(SyntaxTree newer) {
    tree.set(newer);
  }

  /** The classes and objects that are members of packages. */
  public List<ClassSymbol> topLevel() {
    return outline().classes();
  }

  FileOutline outline() {
    return outline.get();
  }

  @Override
  public String toString() {
    return path;
  }
}
