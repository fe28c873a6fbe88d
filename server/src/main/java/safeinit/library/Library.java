package safeinit.library;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Questions to the library table. Classes are named as far as the imports qualify them.
 *
 * <p>The answers include the lines of the project that the calling thread last chose to {@link
 * #use}. Each question about a program starts by choosing its lines.
 */
public final class Library {
  /** The owner of a method whose receiver is of no class that the table knows. */
  public static final String UNLISTED = "?";

  /** The owner of the functions that need no import. */
  public static final String PREDEF = "Predef";

  /** The method that a constructor, or the {@code apply} of a companion, is listed as. */
  public static final String NEW = "new";

  public static final String ARRAY = "Array";

  private static final Set<String> STANDARD_ROOTS =
      Set.of("scala", "java", "collection", "mutable", "immutable", "util", "concurrent");

  private static final Set<String> DOMAINS = Set.of("javax", "com", "org", "net", "io", "dev");

  private static final ThreadLocal<ProjectEntries> ENTRIES =
      ThreadLocal.withInitial(() -> ProjectEntries.NONE);

  /**
   * Few projects have lines of their own, and the others are spared the slow look at the thread.
   */
  private static volatile boolean anyProjectHasLines;

  private Library() {}

  /** Makes this thread's later questions be about the table with these lines added. */
  public static void use(ProjectEntries entries) {
    if (!entries.equals(ProjectEntries.NONE)) {
      anyProjectHasLines = true;
    }
    ENTRIES.set(entries);
  }

  private static LibraryTable table() {
    return anyProjectHasLines ? ENTRIES.get().table() : LibraryTable.builtIn();
  }

  /** The table's name for a class, or {@link #UNLISTED}. */
  public static String listed(String name) {
    int last = name.lastIndexOf('.');
    if (last < 0) {
      return table().classes.contains(name) ? name : UNLISTED;
    }
    String lastTwo = name.substring(name.lastIndexOf('.', last - 1) + 1);
    if (table().classes.contains(lastTwo)) {
      return lastTwo;
    }
    String simple = name.substring(last + 1);
    boolean standard = isStandard(name);
    // Another library's `List` or `Future` need not behave like Scala's.
    boolean lookalike = !standard && (isIn("Collection", simple) || isIn("Common", simple));
    return table().classes.contains(simple) && !lookalike ? simple : UNLISTED;
  }

  /** Whether the class is Scala's or Java's, all of whose by-name parameters the table lists. */
  public static boolean isStandard(String name) {
    int dot = name.indexOf('.');
    return dot < 0
        ? !name.equals(UNLISTED) && isBuiltInStandard(name)
        : STANDARD_ROOTS.contains(name.substring(0, dot));
  }

  /** A class that only a project lists is not standard. */
  private static boolean isBuiltInStandard(String name) {
    return LibraryTable.builtIn().classes.contains(name) && !isIn("ThirdParty", name);
  }

  /** What a method does, given the {@linkplain #listed listed} name of its receiver's class. */
  public static @Nullable Behaviour behaviour(String owner, String method) {
    LibraryTable.Entry entry = table().entryFor(owner, method);
    return entry == null ? null : entry.behaviour();
  }

  /** Which of the functions that its receiver keeps are run by a method with this behaviour. */
  public static Demand demand(String owner, String method, Behaviour behaviour) {
    for (LibraryTable.DemandEntry entry : table().demands.getOrDefault(method, List.of())) {
      if (entry.owners().contains(owner)) {
        return entry.demand();
      }
    }
    boolean reads =
        !isIn("Lazy", owner)
            && !behaviour.is(Behaviour.Trait.LATER)
            && !behaviour.is(Behaviour.Trait.SAFE)
            && (isCollection(owner) || behaviour.gives().contains(Behaviour.Flow.ELEMENTS));
    return reads ? Demand.ALL : Demand.NOTHING;
  }

  /** The {@code macro} lines for methods of this name, the last one first. */
  public static List<Macro> macros(String method) {
    return table().macros.named(method);
  }

  /** The table's name for the class of a method's result, which its line may write in full. */
  public static String resultClass(Behaviour behaviour) {
    return behaviour.type().indexOf('.') < 0 ? behaviour.type() : listed(behaviour.type());
  }

  /** What a method does that every object has. */
  public static @Nullable Behaviour universal(String method) {
    return behaviour("Any", method);
  }

  public static boolean isMutable(String listed) {
    return isIn("Mutable", listed) || isSignal(listed);
  }

  /** Whether one thread can wait for such an object until another releases it. */
  public static boolean isSignal(String listed) {
    return isIn("Signals", listed);
  }

  public static boolean isActor(String listed) {
    return isIn("Actors", listed);
  }

  /** Whether it is a future that the program itself completes. */
  public static boolean isPromise(String listed) {
    return isIn("Promises", listed);
  }

  /** Whether the tasks of {@code given} run next, if a task that {@code keeper} keeps gives it. */
  public static boolean continues(String keeper, String given) {
    return keeper.equals(given) || table().chains.getOrDefault(keeper, Set.of()).contains(given);
  }

  /** The methods that run on an object that a task of this class gives, as on a new actor. */
  public static List<String> lifecycle(String listed) {
    return table().lifecycles.getOrDefault(listed, List.of());
  }

  /** The owner of the lines about methods of any class that are given a value of this class. */
  public static String takerOf(String listed) {
    return UNLISTED + "(" + listed + ")";
  }

  /** Whether some class's method of this name has a line that counts in spite of its source. */
  public static boolean mayPrevail(String method) {
    return table().prevailing.contains(method);
  }

  public static boolean isMap(String listed) {
    return isIn("Maps", listed);
  }

  public static boolean isCollection(String listed) {
    return isIn("Collection", listed);
  }

  /** Whether it is one of Scala's collections of single elements. */
  public static boolean isIterable(String listed) {
    return isIn("Iterables", listed);
  }

  public static boolean isSorted(String listed) {
    return isIn("Sorted", listed);
  }

  /** Whether a framework assigns a field with this annotation, once the object is constructed. */
  public static boolean isInjection(String annotation) {
    return isIn("Injections", annotation);
  }

  public static boolean isTuple(String listed) {
    return isIn("Tuple", listed);
  }

  /** The method by which libraries run a function of this class, if it is one. */
  public static @Nullable String callback(String listed) {
    return table().callbacks.get(listed);
  }

  /** Whether the extractor splits a sequence into its head and its tail. */
  public static boolean isCons(String name) {
    return table().conses.contains(name);
  }

  /** Whether the name starts the packages of libraries, by the convention of reversed domains. */
  public static boolean isRootPackage(String name) {
    return STANDARD_ROOTS.contains(name) || DOMAINS.contains(name);
  }

  public static boolean isMarker(String name) {
    return table().markers.contains(name.substring(name.lastIndexOf('.') + 1));
  }

  public static boolean isIntrinsic(String packageName, String name) {
    return packageName.equals("scala") && table().intrinsics.contains(name);
  }

  /** Whether the compiler replaces calls of this method, whatever its source says. */
  public static boolean isIntrinsicMethod(String qualifiedName) {
    return table().intrinsics.contains(qualifiedName);
  }

  public static boolean isSubtype(String simpleName, String of) {
    return table().supertypes.getOrDefault(simpleName, Set.of()).contains(of);
  }

  /** Whether a wildcard import can make this name mean another listed class. */
  public static boolean dependsOnImports(String name) {
    for (Set<String> names : table().packages.values()) {
      if (names.contains(name)) {
        return true;
      }
    }
    return false;
  }

  public static boolean has(String packageName, String name) {
    String last = packageName.substring(packageName.lastIndexOf('.') + 1);
    return !packageName.equals("scala.util")
        && table().packages.getOrDefault(last, Set.of()).contains(name);
  }

  private static boolean isIn(String family, String listed) {
    return table().families.getOrDefault(family, Set.of()).contains(listed);
  }
}
