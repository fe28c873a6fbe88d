package safeinit.globals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.core.Subexpressions;
import safeinit.evaluation.Containment;
import safeinit.evaluation.DelayedInit;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.finding.Rule;
import safeinit.finding.Step;
import safeinit.project.LanguageRule;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Program;
import safeinit.symbols.SourceUnit;

/**
 * Finds reads of a Scala 2 {@code App}'s fields in a run that never calls its {@code main}.
 *
 * <p>That another object reads such a field proves nothing, since usually only the {@code App}'s
 * own run reaches that object. So a fault needs a witness: another program of the workspace, whose
 * {@code main} gets to the read on a known path, and which neither launches the {@code App} nor is
 * launched by it.
 */
public final class AppFields {
  /**
   * Runs a whole program: the object's initializer and body, then {@code main} unless it is null.
   */
  interface Launcher {
    Outcome launch(ClassSymbol object, @Nullable Member main);
  }

  private record EarlyRead(FieldUses.Read read, ClassSymbol program, List<Step> trace) {}

  /** An object that a run starts, with the path to that start. */
  private record Started(ClassSymbol object, Outcome outcome, List<Step> path) {}

  private final Program program;
  private final Bodies bodies;
  private final Function<ClassSymbol, Outcome> initializers;
  private final Derivation<ClassSymbol, Outcome> launches;
  private final AppMentions selections;
  private final Derivation<ClassSymbol, List<EarlyRead>> byProgram;
  private final Derivation<SourceUnit, List<ClassSymbol>> programsIn;
  private final Derivation<ClassSymbol, List<Fault>> faults;

  AppFields(
      Program program,
      Bodies bodies,
      AppMentions mentions,
      Function<ClassSymbol, Outcome> initializers,
      Launcher launcher) {
    this.program = program;
    this.bodies = bodies;
    this.initializers = initializers;
    Engine engine = program.engine();
    this.launches = new Derivation<>(engine, object -> launcher.launch(object, mainOf(object)));
    this.byProgram = new Derivation<>(engine, this::earlyReadsOf);
    this.programsIn = new Derivation<>(engine, AppFields::findPrograms);
    this.selections = mentions;
    this.faults = new Derivation<>(engine, app -> Containment.faultsOf(app, () -> findFaults(app)));
  }

  /** Between questions: the faults about the fields of this class, if it is such an {@code App}. */
  public List<Fault> faultsOf(ClassSymbol cls) {
    if (!cls.isGlobalObject()
        || !DelayedInit.isApp(cls)
        || cls.linearization().stream()
            .flatMap(each -> each.declarations().members().stream())
            .noneMatch(DelayedInit::isLeftForMain)) {
      return List.of();
    }
    program.engine().spreadChanges();
    return faults.of(cls);
  }

  private List<Fault> findFaults(ClassSymbol app) {
    if (!DelayedInit.isKnownApp(app)) {
      return List.of();
    }
    Map<Fault.Key, Fault> found = new LinkedHashMap<>();
    Set<SourceUnit> reaching = selections.filesThatReach(app);
    for (SourceUnit unit : program.units().stream().filter(reaching::contains).toList()) {
      for (ClassSymbol other : programsOrNone(unit)) {
        for (EarlyRead early : other == app ? List.<EarlyRead>of() : byProgram.of(other)) {
          if (early.read().object() == app
              && !mentions(startedBy(app), code -> callsMain(code, other))) {
            Fault fault = faultOf(early);
            found.putIfAbsent(fault.key(), fault);
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** A failure here is one of that file's own findings. */
  private List<ClassSymbol> programsOrNone(SourceUnit unit) {
    return Containment.attempt(() -> programsIn.of(unit), cause -> List.of());
  }

  private static Fault faultOf(EarlyRead early) {
    ClassSymbol app = early.read().object();
    Member field = early.read().field();
    Site read = early.trace().get(early.trace().size() - 1).site();
    return new Fault(
        Rule.UNINITIALIZED_READ,
        app,
        read,
        field,
        ObjectPhrases.appNotRun(app, field, read, early.program())
            .onlyIn(field.unit().versions(), LanguageRule.DELAYED_INIT::holdsIn),
        early.trace(),
        List.of(new Step(Site.nameOf(field), Phrases.quoted(field) + " is assigned here")),
        null);
  }

  private List<EarlyRead> earlyReadsOf(ClassSymbol object) {
    List<Started> run = startedBy(object);
    List<EarlyRead> reads = new ArrayList<>(0);
    for (Started started : run) {
      started
          .outcome()
          .fieldUses()
          .readPaths()
          .forEach(
              (read, path) -> {
                if (read.object() != object
                    && DelayedInit.isLeftForMain(read.field())
                    && !mentions(
                        run,
                        code -> callsMain(code, read.object()) || assigns(code, read.field()))) {
                  reads.add(new EarlyRead(read, object, joined(started.path(), path)));
                }
              });
    }
    return reads;
  }

  /**
   * The program's own object, and all that its run starts. Another {@code App}'s body does not run.
   */
  private List<Started> startedBy(ClassSymbol object) {
    List<Started> run =
        new ArrayList<>(List.of(new Started(object, launches.of(object), List.of())));
    Set<ClassSymbol> seen = new HashSet<>(Set.of(object));
    for (int i = 0; i < run.size(); i++) {
      for (Dependency start : run.get(i).outcome().dependencies()) {
        ClassSymbol target = start.target();
        if (!DelayedInit.isExtendedBy(target) && seen.add(target)) {
          run.add(
              new Started(
                  target, initializers.apply(target), joined(run.get(i).path(), start.trace())));
        }
      }
    }
    return run;
  }

  /**
   * Whether any code of the run has such an expression. This looks into functions and local classes
   * too, since a launch often happens on a thread that the analysis does not follow.
   */
  private boolean mentions(List<Started> run, Predicate<Expr> wanted) {
    Deque<Member> open = new ArrayDeque<>();
    for (Started started : run) {
      open.addAll(started.outcome().entered());
      open.addAll(membersOf(started.object()));
    }
    Set<Member> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Member member = open.remove();
      if (!member.isCompiled() && seen.add(member)) {
        Body body = bodies.of(member);
        if (body.routines().values().stream().anyMatch(code -> contains(code.body(), wanted))) {
          return true;
        }
        body.locals().forEach(local -> open.addAll(membersOf(local)));
      }
    }
    return false;
  }

  /** A {@code main} of an unknown receiver may be this object's. */
  private static boolean callsMain(Expr expr, ClassSymbol object) {
    return expr instanceof Expr.Call call
        && call.selector().name().equals("main")
        && !(call.receiver() instanceof Expr.Global global && global.object() != object);
  }

  private static boolean assigns(Expr expr, Member field) {
    return expr instanceof Expr.Assign assign && assign.field().name().equals(field.name());
  }

  private static boolean contains(Expr expr, Predicate<Expr> wanted) {
    return wanted.test(expr)
        || Subexpressions.of(expr).stream().anyMatch(part -> contains(part, wanted));
  }

  private static List<Member> membersOf(ClassSymbol cls) {
    return joined(cls.constructors(), cls.declarations().members());
  }

  private static List<ClassSymbol> findPrograms(SourceUnit unit) {
    return unit.topLevel().stream()
        .filter(cls -> cls.isGlobalObject() && (DelayedInit.isApp(cls) || mainOf(cls) != null))
        .toList();
  }

  /** Null for an {@code App}, whose body is analyzed with the object. */
  private static @Nullable Member mainOf(ClassSymbol object) {
    return DelayedInit.isApp(object)
        ? null
        : object.members().named("main").stream()
            .filter(method -> method.kind() == Member.Kind.METHOD && !method.isCompiled())
            .filter(method -> method.shape().arity() == 1 && !method.is(Member.Flag.ABSTRACT))
            .findFirst()
            .orElse(null);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
