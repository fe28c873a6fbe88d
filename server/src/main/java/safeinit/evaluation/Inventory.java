package safeinit.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.query.Derivation;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Program;
import safeinit.symbols.SourceUnit;

/** The entry points of a program: every class and object, those inside methods too. */
public final class Inventory {
  /** What the blocks of a class's own members define. */
  private record Locals(List<ClassSymbol> classes, List<Body.LocalLazy> lazies) {}

  private final Program program;
  private final Inheritance inheritance;
  private final Bodies bodies;
  private final Derivation<ClassSymbol, Locals> locals;
  private final Derivation<ClassSymbol, List<Body.LocalLazy>> lazies;
  private final Derivation<SourceUnit, List<ClassSymbol>> classes;

  public Inventory(Program program, Bodies bodies) {
    this.program = program;
    this.bodies = bodies;
    locals = new Derivation<>(program.engine(), this::findLocals);
    lazies = new Derivation<>(program.engine(), cls -> locals.of(cls).lazies());
    classes = new Derivation<>(program.engine(), this::findClasses);
    inheritance = new Inheritance(program, this);
  }

  public Inheritance inheritance() {
    return inheritance;
  }

  /** Each class comes before those inside it. */
  public List<ClassSymbol> classesIn(SourceUnit unit) {
    return classes.of(unit);
  }

  /** False once an edit has removed it. Only for a local class does this look at any bodies. */
  public boolean has(ClassSymbol cls) {
    ClassSymbol owner = cls.owner();
    if (owner != null) {
      return has(owner) && owner.declarations().classes().contains(cls);
    }
    return (cls.isLocal() ? classesIn(cls.unit()) : cls.unit().topLevel()).contains(cls);
  }

  /** Every class that an object can have, if the program is closed. */
  public List<ClassSymbol> concreteClasses() {
    return program.units().stream()
        .flatMap(unit -> classesIn(unit).stream())
        .filter(cls -> !cls.isAbstract())
        .toList();
  }

  public List<Body.LocalLazy> localLazies(ClassSymbol cls) {
    return lazies.of(cls);
  }

  private List<ClassSymbol> findClasses(SourceUnit unit) {
    List<ClassSymbol> found = new ArrayList<>();
    unit.topLevel().forEach(cls -> collect(cls, found));
    return found;
  }

  private void collect(ClassSymbol cls, List<ClassSymbol> found) {
    found.add(cls);
    cls.declarations().classes().forEach(inner -> collect(inner, found));
    // A failure here is reported when the class's lazy vals are checked.
    Containment.attempt(() -> locals.of(cls).classes(), cause -> List.<ClassSymbol>of())
        .forEach(local -> collect(local, found));
  }

  private Locals findLocals(ClassSymbol cls) {
    List<Span> definitions = cls.source().scope().localDefinitions();
    Predicate<Span> defines = span -> holdsAny(span, definitions);
    Locals found = new Locals(new ArrayList<>(0), new ArrayList<>(0));
    if (cls.source().isInOnePiece() && !defines.test(cls.source().tree().span())) {
      return found;
    }
    List<Member> members = new ArrayList<>(cls.declarations().constructors());
    members.addAll(cls.declarations().members());
    for (Member member : members) {
      if (member.objectClass() == null && defines.test(member.source().tree().span())) {
        Body body = bodies.of(member);
        found.classes().addAll(body.locals());
        found.lazies().addAll(body.lazies());
      }
    }
    return found;
  }

  private static boolean holdsAny(Span span, List<Span> sorted) {
    int found = Collections.binarySearch(sorted, span, Comparator.comparingInt(Span::start));
    int next = found >= 0 ? found : -found - 1;
    return next < sorted.size() && span.contains(sorted.get(next).start());
  }
}
