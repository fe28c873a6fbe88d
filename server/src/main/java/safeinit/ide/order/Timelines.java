package safeinit.ide.order;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import safeinit.core.Site;
import safeinit.finding.Fault;
import safeinit.finding.Finding;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.globals.Dependency;
import safeinit.globals.Schedule;
import safeinit.source.Location;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.workspace.Project;

/** Lays what the checkers found in a class along the steps of its construction. */
public final class Timelines {
  private static final int MOST_CODE = 100;

  private final Catalogue catalogue;
  private final ClassSymbol cls;
  private final Project project;
  private final List<Script.Line> lines;
  private final Map<Integer, List<Timeline.Mark>> marks = new HashMap<>();
  private final Map<Integer, List<Timeline.Start>> starts = new HashMap<>();
  private final Set<Finding> unplaced = new LinkedHashSet<>();

  private Timelines(Catalogue catalogue, ClassSymbol cls) {
    this.catalogue = catalogue;
    this.cls = cls;
    this.project = catalogue.projectOf(cls);
    this.lines = Script.of(cls, project.bodies());
  }

  public static Timeline of(ClassSymbol cls, Catalogue catalogue) {
    return new Timelines(catalogue, cls).timeline();
  }

  private Timeline timeline() {
    faultsOf(cls).forEach(this::mark);
    if (cls.isGlobalObject()) {
      markStarts();
    }
    cls.linearization().forEach(this::noteUnreadCode);
    return new Timeline(
        catalogue.nameOf(cls),
        Catalogue.labelOf(cls),
        kindOf(cls),
        catalogue.locationOf(cls),
        cls.isAbstract()
            ? "It is never constructed alone: early reads are marked in the classes that extend it."
            : "",
        IntStream.range(0, lines.size()).mapToObj(this::event).toList(),
        List.copyOf(unplaced),
        cls.isAbstract() ? faultyHeirs() : List.of());
  }

  private List<Fault> faultsOf(ClassSymbol entry) {
    return entry.isGlobalObject()
        ? project.checks().objects().faultsOf(entry)
        : project.checks().classes().faultsOf(entry);
  }

  private List<Timeline.Heir> faultyHeirs() {
    return catalogue.classesOf(project).stream()
        .filter(heir -> heir.derivesFrom(cls))
        .filter(heir -> faultsOf(heir).stream().anyMatch(this::isEarlyRead))
        .map(
            heir ->
                new Timeline.Heir(
                    catalogue.exactNameOf(heir),
                    Catalogue.labelOf(heir),
                    catalogue.locationOf(heir)))
        .toList();
  }

  private boolean isEarlyRead(Fault fault) {
    return fault.rule() == Rule.UNINITIALIZED_READ && project.findingOf(fault).isPresent();
  }

  private void mark(Fault fault) {
    project.findingOf(fault).ifPresent(finding -> mark(fault, finding));
  }

  private void mark(Fault fault, Finding finding) {
    OptionalInt index = lineOf(fault.trace());
    if (index.isEmpty()) {
      unplaced.add(finding);
      return;
    }
    Member field = fault.field();
    // The same field of another instance is not assigned on this timeline.
    OptionalInt assignedAt =
        field == null || fault.rule() != Rule.UNINITIALIZED_READ
            ? OptionalInt.empty()
            : lineOf(Site.nameOf(field)).stream()
                .filter(later -> later >= index.getAsInt())
                .map(later -> later + 1)
                .findFirst();
    marks
        .computeIfAbsent(index.getAsInt(), unused -> new ArrayList<>())
        .add(new Timeline.Mark(finding, project.locator().of(fault.offence()), assignedAt));
  }

  private void markStarts() {
    Schedule schedule = project.checks().schedule();
    List<List<ClassSymbol>> order = schedule.order(List.of(cls));
    List<ClassSymbol> group = order.get(order.size() - 1);
    for (ClassSymbol member : group) {
      schedule.cycleOf(member).flatMap(project::findingOf).ifPresent(unplaced::add);
    }
    for (Dependency dependency : project.checks().objects().dependenciesOf(cls)) {
      ClassSymbol target = dependency.target();
      Timeline.Start start =
          new Timeline.Start(
              catalogue.nameOf(target),
              Catalogue.labelOf(target),
              catalogue.locationOf(target),
              group.contains(target));
      lineOf(dependency.trace())
          .ifPresent(
              index -> starts.computeIfAbsent(index, unused -> new ArrayList<>()).add(start));
    }
  }

  /** What could not be read in the file of an ancestor may hide a step, or a parent. */
  private void noteUnreadCode(ClassSymbol ancestor) {
    catalogue.analysis().findingsIn(ancestor.unit().path()).stream()
        .filter(Graphs::castsDoubt)
        .forEach(unplaced::add);
  }

  /**
   * A trace starts at the class and goes down through parents' constructors. Then comes its step.
   */
  private OptionalInt lineOf(List<Step> trace) {
    if (trace.isEmpty() || !trace.get(0).site().equals(Site.nameOf(cls))) {
      return OptionalInt.empty();
    }
    OptionalInt entered = OptionalInt.empty();
    for (Step step : trace.subList(1, trace.size())) {
      OptionalInt call = firstLine(line -> step.site().equals(line.entry()));
      if (call.isEmpty()) {
        OptionalInt own = lineOf(step.site());
        return own.isPresent() ? own : entered;
      }
      entered = call;
    }
    return entered;
  }

  private OptionalInt lineOf(Site site) {
    Span span = project.bodies().span(site);
    return firstLine(line -> line.holds(site, span));
  }

  private OptionalInt firstLine(Predicate<Script.Line> test) {
    return IntStream.range(0, lines.size()).filter(i -> test.test(lines.get(i))).findFirst();
  }

  private Timeline.Event event(int index) {
    Script.Line line = lines.get(index);
    SourceFile file = line.owner().unit().tree().file();
    String code = abridge(file.text().substring(line.extent().start(), line.extent().end()));
    return new Timeline.Event(
        index + 1,
        line.depth(),
        line.kind(),
        Catalogue.labelOf(line.owner()),
        line.action(),
        line.action().endsWith(Phrases.quoted(code)) ? "" : code,
        new Location(file, line.focus()),
        marks.getOrDefault(index, List.of()),
        starts.getOrDefault(index, List.of()));
  }

  private static String abridge(String code) {
    String flat = code.strip().replaceAll("\\s+", " ");
    return flat.codePointCount(0, flat.length()) <= MOST_CODE
        ? flat
        : flat.substring(0, flat.offsetByCodePoints(0, MOST_CODE)) + "...";
  }

  private static String kindOf(ClassSymbol cls) {
    if (cls.isObject()) {
      return "object";
    }
    return cls.isTrait() ? "trait" : "class";
  }
}
