package safeinit.ide.order;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import safeinit.evaluation.Containment;
import safeinit.finding.Finding;
import safeinit.finding.Phrases;
import safeinit.ide.hover.Target;
import safeinit.source.Location;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.SourceUnit;
import safeinit.workspace.Analysis;
import safeinit.workspace.Project;

/** The classes and objects of some programs, and the names that tell them apart. */
public final class Catalogue {
  /** As on the JVM, this after a name means the object and not its companion class. */
  private static final String OBJECT = "$";

  private final Analysis analysis;
  private final Set<Project> projects;
  private final List<ClassSymbol> classes = new ArrayList<>();
  private final Map<String, List<ClassSymbol>> namesakes;

  /** Of the programs that these files belong to. */
  public Catalogue(Analysis analysis, Collection<String> paths) {
    this.analysis = analysis;
    this.projects =
        paths.stream().sorted().map(analysis::projectOf).collect(toCollection(LinkedHashSet::new));
    for (Project project : projects) {
      for (SourceUnit unit : project.program().unitsInTurn()) {
        // A failure here is one of the file's findings.
        classes.addAll(
            Containment.attempt(() -> project.inventory().classesIn(unit), cause -> List.of()));
      }
    }
    this.namesakes = classes.stream().collect(groupingBy(Catalogue::binaryName));
  }

  /** The qualified name. One that is defined twice has its file too: {@code p.A@js/A.scala}. */
  public String nameOf(ClassSymbol cls) {
    return cls.qualifiedName() + qualifier(cls);
  }

  /** A name for which {@link #find} gives just this class. */
  public String exactNameOf(ClassSymbol cls) {
    return binaryName(cls) + qualifier(cls);
  }

  /**
   * What a user may mean by a name, which may lack its first parts. A whole name goes before a part
   * of one, and a class before its companion.
   */
  public List<ClassSymbol> find(String name) {
    List<ClassSymbol> found = matching(name::equals);
    if (found.isEmpty()) {
      found = matching(spelling -> spelling.endsWith("." + name));
    }
    Set<String> ofClasses =
        found.stream()
            .filter(cls -> !cls.isObject())
            .map(ClassSymbol::qualifiedName)
            .collect(toSet());
    return found.stream()
        .filter(cls -> !cls.isObject() || !ofClasses.contains(cls.qualifiedName()))
        .toList();
  }

  /** The global object that is named at a place, else the definition around it. */
  public Optional<ClassSymbol> at(String path, int offset) {
    return Target.at(analysis.projectOf(path), path, offset)
        .filter(target -> !target.defines())
        .flatMap(Target::object)
        .filter(classes::contains)
        .or(() -> around(path, offset));
  }

  /** The innermost class or object around a place; else the next one in the file, or the last. */
  private Optional<ClassSymbol> around(String path, int offset) {
    List<ClassSymbol> inFile =
        classes.stream().filter(cls -> cls.unit().path().equals(path)).toList();
    Comparator<ClassSymbol> byStart = Comparator.comparingInt(cls -> spanOf(cls).start());
    return inFile.stream()
        .filter(cls -> spanOf(cls).encloses(new Span(offset, offset)))
        .min(Comparator.comparingInt(cls -> spanOf(cls).length()))
        .or(() -> inFile.stream().filter(cls -> spanOf(cls).start() > offset).min(byStart))
        .or(() -> inFile.stream().max(Comparator.comparingInt(cls -> spanOf(cls).end())));
  }

  /** Those of every file, program by program. */
  public Stream<Finding> findings() {
    return projects.stream()
        .flatMap(project -> project.program().unitsInTurn().stream())
        .flatMap(unit -> analysis.findingsIn(unit.path()).stream());
  }

  Analysis analysis() {
    return analysis;
  }

  Set<Project> projects() {
    return projects;
  }

  Project projectOf(ClassSymbol cls) {
    return projects.stream()
        .filter(project -> project.program().equals(cls.unit().program()))
        .findFirst()
        .orElseThrow();
  }

  List<ClassSymbol> classesOf(Project project) {
    return classes.stream().filter(cls -> projectOf(cls).equals(project)).toList();
  }

  Location locationOf(ClassSymbol cls) {
    return new Location(cls.unit().tree().file(), cls.source().tree().name().span());
  }

  /** A short name for people. */
  static String labelOf(ClassSymbol cls) {
    if (cls.isAnonymous() || cls.holdsPackageMembers()) {
      return Phrases.quoted(cls).replace("`", "");
    }
    String prefix = cls.packageName().isEmpty() ? "" : cls.packageName() + ".";
    return cls.qualifiedName().substring(prefix.length());
  }

  private List<ClassSymbol> matching(Predicate<String> test) {
    return classes.stream()
        .filter(
            cls ->
                Stream.of(cls.qualifiedName(), binaryName(cls), nameOf(cls), exactNameOf(cls))
                    .anyMatch(test))
        .toList();
  }

  private String qualifier(ClassSymbol cls) {
    List<ClassSymbol> same = namesakes.getOrDefault(binaryName(cls), List.of());
    if (same.size() < 2) {
      return "";
    }
    boolean aloneInFile = same.stream().filter(other -> other.unit() == cls.unit()).count() == 1;
    return "@" + (aloneInFile ? cls.unit().path() : locationOf(cls).toString());
  }

  private static String binaryName(ClassSymbol cls) {
    return cls.qualifiedName() + (cls.isObject() ? OBJECT : "");
  }

  private static Span spanOf(ClassSymbol cls) {
    return cls.span();
  }
}
