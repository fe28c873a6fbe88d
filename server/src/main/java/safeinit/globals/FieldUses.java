package safeinit.globals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import safeinit.finding.Step;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * When an object's initializer assigns its own fields, and which of other objects' it reads.
 * Together these tell whether a cycle lets a null be seen.
 *
 * @param assigned in the order of assignment
 * @param readPaths the first known path to each of the few reads that may become a fault of their
 *     own: those of an {@code App}'s fields, and those to and from {@code @static} ones
 */
record FieldUses(
    List<Member> assigned,
    Map<ClassSymbol, Set<Member>> foreignReads,
    Map<Read, List<Step>> readPaths) {
  /** A field of another global object. */
  record Read(ClassSymbol object, Member field) {}

  static final FieldUses NONE = new FieldUses(List.of(), Map.of(), Map.of());

  /** A field of this object, {@code owner}, that the reader finds unassigned after the start. */
  Optional<Member> readEarlyBy(FieldUses reader, ClassSymbol owner, Dependency start) {
    Set<Member> read = reader.foreignReads.getOrDefault(owner, Set.of());
    return read.isEmpty()
        ? Optional.empty()
        : assigned.stream().skip(start.fieldsAssigned()).filter(read::contains).findFirst();
  }

  /**
   * Whether the started object, or one that it starts in turn, finds a field of the owner
   * unassigned.
   */
  boolean isReadEarlyThrough(
      Dependency start, ClassSymbol owner, Function<ClassSymbol, Outcome> outcomes) {
    if (start.fieldsAssigned() == assigned.size()) {
      return false;
    }
    Set<ClassSymbol> seen = new HashSet<>(List.of(owner, start.target()));
    Deque<ClassSymbol> open = new ArrayDeque<>(List.of(start.target()));
    while (!open.isEmpty()) {
      Outcome reader = outcomes.apply(open.remove());
      if (readEarlyBy(reader.fieldUses(), owner, start).isPresent()) {
        return true;
      }
      for (Dependency next : reader.dependencies()) {
        if (next.stage() != Dependency.Stage.DELAYED_BODY && seen.add(next.target())) {
          open.add(next.target());
        }
      }
    }
    return false;
  }
}
