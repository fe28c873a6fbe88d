package safeinit.symbols;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import safeinit.compiled.CompiledClasses;
import safeinit.project.VersionEvidenceByPath;
import safeinit.project.classpath.ClassPaths;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.query.Input;
import safeinit.query.Table;

/** Source files that can see each other, with the queries about their symbols. */
public final class Program {
  private final Engine engine;
  private final Input<List<SourceUnit>> units;
  private final Input<VersionEvidenceByPath> placements;
  private final Input<ClassPaths> classPaths;
  private final Table<String, List<SourceUnit>> mentions;
  private final Packages packages;
  private final CompiledSymbols compiled;
  private Function<Member, Type> inference = member -> Type.UNKNOWN;

  final Derivation<ClassSymbol, Declarations> declarations;
  final Derivation<ClassSymbol, List<Member>> constructors;
  final Derivation<ClassSymbol, Optional<ClassSymbol>> companions;
  final Derivation<ClassSymbol, ClassSignature> classSignatures;
  final Derivation<ClassSymbol, Type> selfTypes;
  final Derivation<ClassSymbol, Hierarchy> hierarchies;
  final Derivation<ClassSymbol, List<Imported>> exports;
  final Derivation<Member, Signature> signatures;
  final Derivation<TypeMember, TypeMember.Meaning> meanings;
  final Table<List<VisibleImplicit>, ImplicitIndex> implicitIndexes;

  public Program(
      Engine engine,
      Libraries libraries,
      CompiledClasses classes,
      VersionEvidenceByPath firstPlacements) {
    this.engine = engine;
    units = new Input<>(engine, List.of());
    placements = new Input<>(engine, firstPlacements);
    classPaths = new Input<>(engine, ClassPaths.NONE);
    mentions =
        new Table<>(
            engine,
            word ->
                units().stream().filter(unit -> unit.tree().file().text().contains(word)).toList(),
            List.of());
    packages = new Packages(this, units, libraries);
    compiled = new CompiledSymbols(this, classes);
    declarations = new Derivation<>(engine, ClassIndexer::index);
    constructors = new Derivation<>(engine, cls -> cls.declarations().constructors());
    companions = new Derivation<>(engine, ClassSymbol::findCompanion);
    classSignatures = new Derivation<>(engine, ClassSignature::of, cls -> ClassSignature.EMPTY);
    selfTypes = new Derivation<>(engine, ClassSignature::selfType, cls -> cls.rawType());
    hierarchies = new Derivation<>(engine, Hierarchy::of, Hierarchy::alone);
    exports = new Derivation<>(engine, ClassIndexer::exports, cls -> List.of());
    signatures = new Derivation<>(engine, Signature::of, Signature::unknown);
    meanings = new Derivation<>(engine, TypeMember::resolve, type -> TypeMember.Meaning.UNKNOWN);
    Function<List<VisibleImplicit>, ImplicitIndex> index = all -> new ImplicitIndex(engine, all);
    implicitIndexes = Table.seededBy(engine, index, index);
  }

  public Engine engine() {
    return engine;
  }

  /** The user's files, in the order of their paths. */
  public List<SourceUnit> units() {
    return units.get();
  }

  /** The user's files whose text has this word. An edit of another file leaves the answer equal. */
  public List<SourceUnit> unitsThatMention(String word) {
    return mentions.of(word);
  }

  /** Between questions: the same, for one who is about to ask about them all. */
  public List<SourceUnit> unitsInTurn() {
    engine.spreadChanges();
    return units();
  }

  public void setUnits(List<SourceUnit> sorted) {
    units.set(List.copyOf(sorted));
  }

  /** Between questions: what is now known of the files' Scala versions from outside their text. */
  public void setVersionEvidence(VersionEvidenceByPath newer) {
    if (!newer.equals(placements.get())) {
      placements.set(newer);
    }
  }

  VersionEvidenceByPath placements() {
    return placements.get();
  }

  /** A type that is not written comes from the member's body, which a later stage reads. */
  public void inferTypesWith(Function<Member, Type> inferredType) {
    inference = inferredType;
  }

  Type inferredType(Member member) {
    return inference.apply(member);
  }

  Packages packages() {
    return packages;
  }

  public CompiledSymbols compiled() {
    return compiled;
  }

  /**
   * Between questions: which modules the files belong to, and so which other files they can see.
   */
  @SuppressWarnings(
      "ReferenceEquality") // An edit keeps the object, whose content is slow to compare.
  public void setClassPaths(ClassPaths newer) {
    if (newer != classPaths.get()) {
      classPaths.set(newer);
    }
  }

  ClassPaths classPaths() {
    return classPaths.get();
  }
}
