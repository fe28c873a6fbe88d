package safeinit.workspace;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import safeinit.evaluation.Containment;
import safeinit.evaluation.Inventory;
import safeinit.globals.ObjectChecker;
import safeinit.instances.ClassChecker;
import safeinit.instances.Visit;
import safeinit.query.Derivation;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Program;
import safeinit.symbols.SourceUnit;

/** Which classes' construction, and which global objects' initialization, runs each member. */
public final class Reach {
  /**
   * The classes and objects that reach a member.
   *
   * @param found by file, and then in order of position
   * @param certain false if some files are answered for by their last check, or not at all
   */
  public record Entries(List<ClassSymbol> found, boolean certain) {}

  /** About the work that follows an ordinary edit. */
  private static final int STEPS_IN_A_HURRY = 300;

  /** A program of this many characters is checked in a blink, even from cold. */
  private static final int SMALL_PROGRAM = 200_000;

  private final Program program;
  private final Inventory inventory;
  private final ClassChecker classes;
  private final ObjectChecker objects;
  private final Derivation<ClassSymbol, Set<Member>> reached;
  private final Derivation<SourceUnit, Map<Member, List<ClassSymbol>>> entries;

  Reach(Program program, Inventory inventory, ClassChecker classes, ObjectChecker objects) {
    this.program = program;
    this.inventory = inventory;
    this.classes = classes;
    this.objects = objects;
    this.reached = new Derivation<>(program.engine(), this::findReached);
    this.entries = new Derivation<>(program.engine(), this::findEntries);
  }

  /** By file, and then in order of position. */
  public List<ClassSymbol> entriesOf(Member member) {
    return gather(member, program::unitsInTurn, this::entriesIn);
  }

  /** Does not wait for a long check of the files other than the member's own. */
  public Entries knownEntriesOf(Member member) {
    int steps = isSmall() ? Integer.MAX_VALUE : hasSeenAllFiles() ? STEPS_IN_A_HURRY : 0;
    List<ClassSymbol> found = new ArrayList<>();
    if (program.engine().endsWithin(steps, () -> found.addAll(entriesOf(member)))) {
      return new Entries(found, true);
    }
    return new Entries(
        gather(
            member,
            program::units,
            unit ->
                unit == member.unit() ? entriesIn(unit) : entries.lastOf(unit).orElse(Map.of())),
        false);
  }

  /** Works out what the file's initializers reach, ahead of any question. */
  public void prepare(SourceUnit unit) {
    entriesIn(unit);
  }

  private boolean hasSeenAllFiles() {
    return program.units().stream().allMatch(unit -> entries.lastOf(unit).isPresent());
  }

  private boolean isSmall() {
    int characters = 0;
    for (SourceUnit unit : program.units()) {
      characters += unit.tree().file().text().length();
      if (characters >= SMALL_PROGRAM) {
        return false;
      }
    }
    return true;
  }

  private List<ClassSymbol> gather(
      Member member,
      Supplier<List<SourceUnit>> units,
      Function<SourceUnit, Map<Member, List<ClassSymbol>>> source) {
    ClassSymbol owner = member.owner();
    if (owner.isGlobalObject() && isPartOfConstruction(member)) {
      return List.of(owner);
    }
    // The object checker runs a field's initializer as a part of its class's constructor.
    Member key = isPartOfConstruction(member) ? owner.constructor() : member;
    List<ClassSymbol> found = new ArrayList<>();
    for (SourceUnit unit : units.get()) {
      found.addAll(source.apply(unit).getOrDefault(key, List.of()));
    }
    return found;
  }

  /** A failure here is one of that file's findings. */
  private Map<Member, List<ClassSymbol>> entriesIn(SourceUnit unit) {
    return Containment.attempt(() -> entries.of(unit), cause -> Map.of());
  }

  private static boolean isPartOfConstruction(Member member) {
    return member.isField() || member.kind() == Member.Kind.CONSTRUCTOR;
  }

  private Map<Member, List<ClassSymbol>> findEntries(SourceUnit unit) {
    Map<Member, List<ClassSymbol>> found = new HashMap<>();
    for (ClassSymbol cls : inventory.classesIn(unit)) {
      if (!cls.isAbstract()) {
        for (Member member : reached.of(cls)) {
          found.computeIfAbsent(member, unused -> new ArrayList<>(1)).add(cls);
        }
      }
    }
    return found;
  }

  private Set<Member> findReached(ClassSymbol entry) {
    List<Member> entered = new ArrayList<>(List.of(entry.constructor()));
    entered.addAll(Containment.attempt(() -> enteredBy(entry), cause -> List.<Member>of()));
    Set<Member> members = new HashSet<>(entered);
    for (Member member : entered) {
      if (member.kind() == Member.Kind.CONSTRUCTOR) {
        member.owner().linearization().forEach(part -> members.add(part.constructor()));
      }
    }
    return members;
  }

  private Collection<Member> enteredBy(ClassSymbol entry) {
    return entry.isGlobalObject()
        ? objects.membersEnteredBy(entry)
        : Visit.allOf(entry, classes.summariesOf(entry)).stream().map(Visit::member).toList();
  }
}
