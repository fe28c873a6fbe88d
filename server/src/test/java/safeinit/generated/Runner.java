package safeinit.generated;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Runs a program from each of its entry points. A run constructs one class or starts one object,
 * and then uses every member of the instances that this has made.
 */
final class Runner {
  /** The generated members. The compiler may put its owner's name before a private one's. */
  private static final Pattern MEMBER =
      Pattern.compile("(^|(?<!super)\\$)((text|fun|ref|Inner)\\d+|tag)$");

  private static final String FUNCTION = "scala.Function0";

  /** A member of the instance that was the n-th to be constructed. */
  private record Use(int instance, String member) {}

  private interface Run {
    void perform(Monitor monitor) throws ReflectiveOperationException;
  }

  private final CompiledProgram program;
  private final List<Observation> observations = new ArrayList<>();
  private ClassLoader loader;

  private Runner(CompiledProgram program) {
    this.program = program;
    this.loader = program.freshLoader();
  }

  static List<Observation> observe(CompiledProgram program) throws ReflectiveOperationException {
    Runner runner = new Runner(program);
    for (String entryPoint : program.entryPoints()) {
      runner.runFrom(entryPoint);
    }
    return runner.observations;
  }

  private void runFrom(String entryPoint) throws ReflectiveOperationException {
    List<Use> lazyUses = new ArrayList<>();
    watch(
        entryPoint,
        monitor -> {
          start(entryPoint);
          int started = monitor.objectsStarted;
          List<Use> uses = useEverything(monitor.instances);
          // Which lazy val comes first matters only if one of them can start an object.
          if (monitor.objectsStarted > started) {
            lazyUses.addAll(uses);
          }
        });
    for (Use first : lazyUses) {
      watch(
          entryPoint + " and then " + first.member(),
          monitor -> {
            start(entryPoint);
            Object instance = monitor.instances.get(first.instance());
            use(instance, membersOf(instance).get(first.member()));
          });
    }
  }

  private void watch(String description, Run run) throws ReflectiveOperationException {
    Monitor monitor = Monitor.start(description);
    try {
      run.perform(monitor);
    } catch (InvocationTargetException | Monitor.Stop | StackOverflowError e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      if (cause instanceof StackOverflowError) {
        monitor.observe(Observation.Kind.ENDLESS_RECURSION, "the stack overflows");
      } else if (!(cause instanceof Monitor.Stop)) {
        throw e;
      }
    }
    observations.addAll(monitor.observations);
    if (monitor.objectsStarted > 0) {
      loader = program.freshLoader();
    }
  }

  private void start(String entryPoint) throws ReflectiveOperationException {
    if (program.isGlobalObject(entryPoint)) {
      Class.forName(entryPoint, true, loader);
    } else {
      finishedValue(loader.loadClass(entryPoint));
    }
  }

  /**
   * Uses make more instances, of which only the first of each class is used in turn.
   *
   * @return the uses of lazy members on the instances that were there at first
   */
  private List<Use> useEverything(List<Object> instances) throws ReflectiveOperationException {
    int original = instances.size();
    List<Use> lazyUses = new ArrayList<>();
    Set<Class<?>> seen = new HashSet<>();
    for (int i = 0; i < instances.size(); i++) {
      Object instance = instances.get(i);
      if (seen.add(instance.getClass()) || i < original) {
        for (Method member : membersOf(instance).values()) {
          use(instance, member);
          if (i < original && program.isLazy(member.getName())) {
            lazyUses.add(new Use(i, member.getName()));
          }
        }
      }
    }
    return lazyUses;
  }

  private void use(Object instance, Method member) throws ReflectiveOperationException {
    member.setAccessible(true);
    Object result = member.invoke(instance, argumentsFor(member));
    if (member.getReturnType().getName().equals(FUNCTION)) {
      member.getReturnType().getMethod("apply").invoke(result);
    }
  }

  private Map<String, Method> membersOf(Object instance) {
    Map<String, Method> members = new TreeMap<>();
    addMembers(instance.getClass(), members);
    return members;
  }

  /**
   * The first declaration of a name wins, since a compiler's forwarder has no generic signature.
   */
  private void addMembers(Class<?> cls, Map<String, Method> members) {
    if (cls.getSuperclass() != null) {
      addMembers(cls.getSuperclass(), members);
    }
    for (Class<?> trait : cls.getInterfaces()) {
      addMembers(trait, members);
    }
    for (Method method : cls.getDeclaredMethods()) {
      boolean isUsable =
          !Modifier.isPrivate(method.getModifiers()) || program.isLazy(method.getName());
      if (isUsable
          && !Modifier.isStatic(method.getModifiers())
          && MEMBER.matcher(method.getName()).find()) {
        members.putIfAbsent(method.getName(), method);
      }
    }
  }

  private Object[] argumentsFor(Executable callee) throws ReflectiveOperationException {
    Class<?>[] erased = callee.getParameterTypes();
    Type[] generic = callee.getGenericParameterTypes();
    Object[] arguments = new Object[erased.length];
    // A generic signature may leave out the outer instance, which comes first.
    int omitted = erased.length - generic.length;
    for (int i = 0; i < erased.length; i++) {
      arguments[i] = finishedValue(i < omitted ? erased[i] : generic[i - omitted]);
    }
    return arguments;
  }

  private Object finishedValue(Type wanted) throws ReflectiveOperationException {
    if (wanted instanceof ParameterizedType function) {
      Object result = finishedValue(function.getActualTypeArguments()[0]);
      return Proxy.newProxyInstance(
          loader.getParent(),
          new Class<?>[] {loader.loadClass(FUNCTION)},
          (proxy, method, arguments) -> result);
    }
    Class<?> type = (Class<?>) wanted;
    if (type == String.class) {
      return "argument";
    }
    if (Modifier.isAbstract(type.getModifiers())) {
      return finishedValue(loader.loadClass(type.getName() + Declarations.LEAST_SUBCLASS));
    }
    Constructor<?> constructor = type.getConstructors()[0];
    return constructor.newInstance(argumentsFor(constructor));
  }
}
