package safeinit.globals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import safeinit.finding.Fault;
import safeinit.symbols.ClassSymbol;

/**
 * The order that objects can be initialized in, and the groups that need each other. It explores
 * only from the objects that it is asked about, and holds for one version of the program.
 */
public final class Schedule {
  private static final Comparator<ClassSymbol> BY_NAME =
      Comparator.comparing(ClassSymbol::qualifiedName)
          .thenComparing(object -> object.unit().path());

  private final ObjectChecker checker;
  private final Map<ClassSymbol, List<ClassSymbol>> groups = new HashMap<>();
  private final Map<ClassSymbol, Fault> cycles = new HashMap<>();

  public Schedule(ObjectChecker checker) {
    this.checker = checker;
  }

  /**
   * The objects and all that they need, dependencies first. A group of several is a cycle. A
   * library's objects are left out, unless they are in a cycle with the user's.
   */
  public List<List<ClassSymbol>> order(List<ClassSymbol> objects) {
    Search search = new Search(new HashMap<>());
    objects.stream().sorted(BY_NAME).forEach(search::start);
    return search.finished.stream()
        .filter(group -> group.stream().anyMatch(member -> !member.unit().isLibrary()))
        .toList();
  }

  /** The cycle that the user's object is in, if it is the member that the finding sits on. */
  public Optional<Fault> cycleOf(ClassSymbol object) {
    new Search(groups).start(object);
    List<ClassSymbol> group = Objects.requireNonNull(groups.get(object));
    if (group.size() == 1) {
      return Optional.empty();
    }
    Fault cycle = cycles.computeIfAbsent(group.get(0), unused -> new Cycle(group, checker).fault());
    return Optional.of(cycle).filter(fault -> fault.entry() == object);
  }

  /** Tarjan's algorithm, which finishes each group after those that it needs. */
  private final class Search {
    final List<List<ClassSymbol>> finished = new ArrayList<>();
    private final Map<ClassSymbol, List<ClassSymbol>> done;
    private final Map<ClassSymbol, Integer> numbers = new HashMap<>();
    private final List<ClassSymbol> open = new ArrayList<>();

    Search(Map<ClassSymbol, List<ClassSymbol>> done) {
      this.done = done;
    }

    void start(ClassSymbol object) {
      if (!done.containsKey(object)) {
        visit(object);
      }
    }

    private int visit(ClassSymbol object) {
      int number = open.size();
      numbers.put(object, number);
      open.add(object);
      int lowest = number;
      for (Dependency dependency : checker.dependenciesOf(object)) {
        if (!done.containsKey(dependency.target())) {
          Integer seen = numbers.get(dependency.target());
          lowest = Math.min(lowest, seen != null ? seen : visit(dependency.target()));
        }
      }
      if (lowest == number) {
        List<ClassSymbol> members = open.subList(number, open.size());
        List<ClassSymbol> group = members.stream().sorted(BY_NAME).toList();
        members.clear();
        group.forEach(member -> done.put(member, group));
        finished.add(group);
      }
      return lowest;
    }
  }
}
