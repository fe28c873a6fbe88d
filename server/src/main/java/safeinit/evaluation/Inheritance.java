package safeinit.evaluation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import safeinit.query.Derivation;
import safeinit.query.Query;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Program;
import safeinit.symbols.SourceUnit;

/** What the program's classes extend and override, seen from the parent. */
public final class Inheritance {
  /**
   * What some classes do to their ancestors.
   *
   * @param extended the abstract classes and traits that have a subclass
   * @param overridden the members that share their name with an override in a subclass
   * @param overriddenInTrait those of them whose override is in a trait
   */
  private record Index(
      Set<ClassSymbol> extended, Set<Member> overridden, Set<Member> overriddenInTrait) {
    Index() {
      this(new HashSet<>(), new HashSet<>(), new HashSet<>());
    }
  }

  private final Program program;
  private final Inventory inventory;
  private final Derivation<SourceUnit, Index> ofFile;
  private final Query<Index> ofProgram;
  // These two keep an edit from reaching whoever asked about another class or method.
  private final Derivation<ClassSymbol, Boolean> extended;
  private final Derivation<Member, Boolean> overridden;

  Inheritance(Program program, Inventory inventory) {
    this.program = program;
    this.inventory = inventory;
    this.ofFile = new Derivation<>(program.engine(), this::indexFile);
    this.ofProgram = new Query<>(program.engine(), this::indexProgram, null);
    this.extended =
        new Derivation<>(program.engine(), cls -> ofProgram.get().extended().contains(cls));
    this.overridden = new Derivation<>(program.engine(), this::isOverridden);
  }

  /** For an abstract class or a trait. */
  public boolean hasSubclass(ClassSymbol cls) {
    return extended.of(cls);
  }

  /**
   * Whether a call of the member runs its own body on every object that the program's classes make.
   */
  public boolean isOnlyImplementation(Member member) {
    if (member.is(Member.Flag.ABSTRACT)) {
      return false;
    }
    // A library's subclasses are not all known, and neither are those of a class that nothing here
    // instantiates.
    return !member.canBeOverridden()
        || (member.kind() == Member.Kind.METHOD
            && !member.unit().isLibrary()
            && !member.isCompiled()
            && (!member.owner().isAbstract() || hasSubclass(member.owner()))
            && !overridden.of(member));
  }

  /** A trait that overrides the method of an ancestor can be mixed in on top of this one, too. */
  private boolean isOverridden(Member method) {
    Index index = ofProgram.get();
    return index.overridden().contains(method)
        || method.owner().members().named(method.name()).stream()
            .anyMatch(index.overriddenInTrait()::contains);
  }

  private Index indexProgram() {
    Index all = new Index();
    for (SourceUnit unit : program.units()) {
      // A failure here is one of that file's own findings.
      Index own = Containment.attempt(() -> ofFile.of(unit), cause -> new Index());
      all.extended().addAll(own.extended());
      all.overridden().addAll(own.overridden());
      all.overriddenInTrait().addAll(own.overriddenInTrait());
    }
    return all;
  }

  private Index indexFile(SourceUnit unit) {
    Index index = new Index();
    for (ClassSymbol cls : inventory.classesIn(unit)) {
      List<ClassSymbol> ancestors =
          cls.linearization().stream().filter(other -> other != cls).toList();
      ancestors.stream().filter(ClassSymbol::isAbstract).forEach(index.extended()::add);
      for (Member member : cls.declarations().members()) {
        if (member.is(Member.Flag.OVERRIDE)) {
          for (ClassSymbol ancestor : ancestors) {
            List<Member> namesakes = ancestor.declarations().named(member.name());
            index.overridden().addAll(namesakes);
            if (cls.isTrait()) {
              index.overriddenInTrait().addAll(namesakes);
            }
          }
        }
      }
    }
    return index;
  }
}
