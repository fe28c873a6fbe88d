package safeinit.generated;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import safeinit.generated.Observation.Kind;

/** Watches one run. The static methods are those that {@link Instrumenter} adds calls to. */
public final class Monitor {
  /** What every assignment stores, and no initializer. */
  static final String ASSIGNED = "assigned";

  private static final Pattern VAR = Pattern.compile("var\\d+$");
  private static final ThreadLocal<Monitor> CURRENT = new ThreadLocal<>();

  /** Ends a run that would go on with a null, or never return. */
  static final class Stop extends Error {
    private static final long serialVersionUID = 1;
  }

  /** A generated case class's {@code equals} would read its fields, so this compares identities. */
  private record Slot(Object holder, String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Slot slot && slot.holder == holder && slot.name.equals(name);
    }

    @Override
    public int hashCode() {
      return 31 * System.identityHashCode(holder) + name.hashCode();
    }
  }

  private final String entryPoint;
  private final Deque<String> initializing = new ArrayDeque<>();
  private final Deque<Slot> evaluating = new ArrayDeque<>();
  private final Set<Slot> read = new HashSet<>();
  private final Set<Slot> assigned = new HashSet<>();

  final List<Observation> observations = new ArrayList<>();

  /** The program's instances, in the order in which their constructors ended. */
  final List<Object> instances = new ArrayList<>();

  int objectsStarted;

  private Monitor(String entryPoint) {
    this.entryPoint = entryPoint;
  }

  /** Begins to watch this thread. */
  static Monitor start(String entryPoint) {
    CURRENT.set(new Monitor(entryPoint));
    return CURRENT.get();
  }

  static boolean isVar(String field) {
    return VAR.matcher(field).find();
  }

  public static void read(Object holder, Object value, String field) {
    Monitor monitor = CURRENT.get();
    if (value == null) {
      monitor.observe(Kind.EARLY_READ, field);
      throw new Stop();
    }
    monitor.read.add(new Slot(holder, field));
  }

  public static void write(Object holder, Object value, String field) {
    Monitor monitor = CURRENT.get();
    Slot slot = new Slot(holder, field);
    if (!isVar(field)) {
      // The compilers clear a private field once the only lazy val that needs it has its value.
      if (value != null && monitor.read.contains(slot)) {
        monitor.observe(Kind.STALE_READ, field);
      }
    } else if (ASSIGNED.equals(value)) {
      monitor.assigned.add(slot);
    } else if (monitor.assigned.contains(slot)) {
      monitor.observe(Kind.LOST_WRITE, field);
    }
  }

  public static void enterLazy(Object holder, String name) {
    Monitor monitor = CURRENT.get();
    Slot slot = new Slot(holder, name);
    if (monitor.evaluating.contains(slot)) {
      monitor.observe(Kind.LAZY_CYCLE, name);
      throw new Stop();
    }
    monitor.evaluating.push(slot);
  }

  public static void leaveLazy() {
    CURRENT.get().evaluating.pop();
  }

  public static void enterObject(String name) {
    CURRENT.get().initializing.push(name);
    CURRENT.get().objectsStarted++;
  }

  public static void leaveObject() {
    CURRENT.get().initializing.pop();
  }

  public static void useObject(String name) {
    Monitor monitor = CURRENT.get();
    if (monitor.initializing.contains(name) && !name.equals(monitor.initializing.peek())) {
      monitor.observe(Kind.OBJECT_CYCLE, name);
    }
  }

  public static void constructed(Object instance) {
    List<Object> instances = CURRENT.get().instances;
    if (instances.stream().noneMatch(other -> other == instance)) {
      instances.add(instance);
    }
  }

  void observe(Kind kind, String subject) {
    String stack =
        Stream.of(new Throwable().getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("seed") && frame.getLineNumber() > 0)
            .map(frame -> frame.getMethodName() + ":" + frame.getLineNumber())
            .collect(joining(" < "));
    observations.add(
        new Observation(kind, "%s, from %s: %s".formatted(subject, entryPoint, stack)));
  }
}
