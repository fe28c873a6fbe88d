package safeinit.library;

import static safeinit.library.LibraryTable.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of the library table.
 *
 * @param feeds what the function arguments are called with
 * @param gives what the result may be
 * @param holds what the result contains; the elements of a tuple, in order
 * @param adds what the receiver contains afterwards
 * @param shows what has its {@code toString} called
 * @param hashes what has its {@code hashCode} called
 * @param equates what has its {@code equals} called
 * @param orders what has its {@code compare} or {@code compareTo} called
 * @param type the result's class: {@link #SAME}, a name, or empty if unknown
 * @param calls the method of the receiver that this one calls, or empty
 * @param derives the type class that is needed for each field of a case class, or empty
 * @param needs the class of its implicit parameter, or empty
 * @param over what that class is applied to, if it takes a type
 * @param keeps the least demand on the result that runs each argument; the last is for the rest
 * @param delay the position of the argument that says how long its task is put off, or -1
 * @param waitsWith qualified names, any of which shows a release of the library that uses other
 *     threads
 * @param announces the receiver's method whose registered functions this one calls, or empty
 */
public record Behaviour(
    Set<Trait> traits,
    List<Flow> feeds,
    List<Flow> gives,
    List<Flow> holds,
    List<Flow> adds,
    List<Flow> shows,
    List<Flow> hashes,
    List<Flow> equates,
    List<Flow> orders,
    String type,
    String calls,
    String derives,
    String needs,
    List<Flow> over,
    List<Demand> keeps,
    int delay,
    List<String> waitsWith,
    String announces) {

  /** The result has the receiver's class. */
  public static final String SAME = "same";

  private static final Set<Flow> RESULT_FLOWS =
      EnumSet.of(Flow.RESULTS, Flow.FLATTENED, Flow.GROUPED, Flow.COMPUTED, Flow.REMAPPED);

  public enum Trait {
    /** It calls its function arguments before it returns. */
    RUNS,
    /** Its result keeps the function arguments, which run when that is consumed. */
    LATER,
    /** The functions that it keeps choose among the elements, and do not change them. */
    SELECTS,
    /** The elements of its arguments come after the receiver's. */
    APPENDS,
    /** The result's first element need not be the receiver's first. */
    REORDERS,
    /** The result starts after the receiver's first element. */
    SKIPS,
    /** It lets another thread run what the receiver or the result keeps. */
    STARTS,
    /** It waits for that thread. */
    WAITS,
    /** It returns only once some other thread has acted. */
    BLOCKS,
    /** It runs its functions, and those that it consumes, on other threads, and waits for them. */
    PARALLEL,
    /** It runs the tasks that its receiver or its argument keeps, on the calling thread. */
    PERFORMS,
    /** Its result also keeps what its arguments keep. */
    INCLUDES,
    /** It hands its first argument to the actor that is its receiver. */
    SENDS,
    /**
     * It lets a thread go on that waits for the receiver. With {@link #STARTS}, the task's end
     * does.
     */
    RELEASES,
    /** It waits until one thread has released the receiver, or until all have. */
    AWAITS,
    AWAITS_ALL,
    /** It waits only if it is given a time limit. */
    TIMED,
    /** Nobody has to wait for its result, unless its first argument is zero. */
    PERMITS,
    /** A wait for its result is also a wait for the receiver. */
    TRACKS,
    /** Its result has, or will soon have, a value or an error, with no help from other code. */
    SUCCEEDS,
    FAILS,
    /**
     * Its result is complete soon after the receiver; with {@link #INCLUDES}, and the arguments.
     */
    FOLLOWS,
    /** It starts what its result keeps, once the receiver has a value or an error. */
    ON_SUCCESS,
    ON_FAILURE,
    /**
     * If the receiver is complete already, the calling thread runs the function. On a static
     * method: it gives an executor that does so.
     */
    IN_PLACE,
    /** It adds a handler, which the methods that {@code announce} to it run. */
    ENLISTS,
    /** It lets time pass. */
    SLEEPS,
    /** Its result is a duration, which is zero if its first argument is zero or missing. */
    MEASURES,
    /**
     * If its first argument is a class, the result keeps that class's constructor with the others.
     */
    REFLECTS,
    /** The line counts even where the class's source is checked. */
    PREVAILS,
    /** All its arguments are by-name, or only the last one. */
    BYNAME,
    BYNAME_LAST,
    /** Only the first. */
    BYNAME_FIRST,
    /** All but the first. */
    BYNAME_REST,
    /** Only the argument of its second list, if it has one. */
    BYNAME_SECOND_LIST,
    BYNAME_RECEIVER,
    /** It has several argument lists, which goes without saying for one that runs a function. */
    CURRIED,
    /** It has no argument list, unless for what it {@code needs}. */
    NULLARY,
    /** It runs the patterns and guards of its receiver, a partial function, but no case's body. */
    MATCHES,
    /** What it {@code calls} holds only where no parent without source can have overridden it. */
    OVERRIDABLE,
    /** It returns the implicit value of the type that it is given. */
    SUMMONS,
    /** The codec that it derives needs none for fields of the class itself. */
    RECURSIVE,
    /** On Scala 3, the codec that it derives reads its fields' codecs only when it is used. */
    LAZY_IN_SCALA3,
    /** It makes a registry that nobody else knows yet, so nothing samples what is put in it. */
    UNSHARED,
    /** Nothing else is known of it. */
    UNKNOWN,
    /** It looks into neither its receiver nor its arguments, under any discipline. */
    SAFE,
    /** It is static, and takes its arguments at an unbounded type parameter. */
    PARAMETRIC,
    /** It changes the receiver without storing an argument. */
    WRITES,
    /** It reads nothing that can change. */
    FIXED
  }

  /** Where values come from in a call. */
  public enum Flow {
    SELF,
    /** What the receiver contains. */
    ELEMENTS,
    /** The first and the second parts of the pairs that the receiver contains. */
    FIRSTS,
    VALUES,
    /** What the elements of the receiver, or of the arguments, contain. */
    NESTED,
    /** The arguments, but for functions that the method calls. */
    ARGS,
    LAST,
    /** The first argument, or the first part of each if they are pairs. */
    KEYS,
    /** A pair of the first argument and the last. */
    PAIR,
    /** Pairs of the first argument, or of each key, and a function's result. */
    COMPUTED,
    REMAPPED,
    /** What the arguments contain. */
    CONTENTS,
    /** What the functions return, and what that contains. */
    RESULTS,
    FLATTENED,
    /** Pairs of an element and one of the argument's. */
    ZIPPED,
    /** For each part of a tuple, a collection of that part of the receiver's elements. */
    UNZIPPED,
    /** Pairs of a function's result and the receiver. */
    GROUPED
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether further argument lists are its own, and not its result's. */
  public boolean isCurried() {
    return is(Trait.RUNS) || is(Trait.CURRIED) || !needs.isEmpty();
  }

  /** How many argument lists come before the one for what it {@code needs}. */
  public int explicitLists() {
    if (is(Trait.NULLARY)) {
      return 0;
    }
    return is(Trait.CURRIED) ? 2 : 1;
  }

  /** Whether this one of so many arguments is by-name. */
  public boolean delays(int index, int count) {
    return is(Trait.BYNAME)
        || (is(Trait.BYNAME_LAST) && index == count - 1)
        || (is(Trait.BYNAME_SECOND_LIST) && index > 0 && index == count - 1)
        || (is(Trait.BYNAME_FIRST) && index == 0)
        || (is(Trait.BYNAME_REST) && index > 0);
  }

  /** Whether its first argument is a value like those that its function returns, as in a fold. */
  public boolean hasSeed() {
    List<Flow> outcome = gives.isEmpty() ? holds : gives;
    return outcome.contains(Flow.ARGS) && outcome.contains(Flow.RESULTS);
  }

  /** The least demand on the result that runs this argument, if the result keeps it. */
  public Demand demandToRun(int argument) {
    if (keeps.isEmpty()) {
      return is(Trait.SELECTS) ? Demand.PRESENCE : Demand.FIRST;
    }
    return keeps.get(Math.min(argument, keeps.size() - 1));
  }

  /** The demand on the result that it takes to make this demand on the receiver. */
  public Demand demandToReach(Demand onReceiver) {
    if (!onReceiver.isForElements()) {
      return onReceiver;
    }
    if (is(Trait.REORDERS)) {
      return Demand.ALL;
    }
    // A function that decides whether there is an element must be given one.
    boolean needsElement = onReceiver == Demand.FIRST && demandToRun(0) == Demand.PRESENCE;
    boolean comesFirst = onReceiver == Demand.SECOND && is(Trait.SKIPS);
    return needsElement || comesFirst ? Demand.PRESENCE : onReceiver;
  }

  /** Whether its functions run when the receiver completes. */
  public boolean isCallback() {
    return is(Trait.ON_SUCCESS) || is(Trait.ON_FAILURE);
  }

  public boolean changesReceiver() {
    return is(Trait.WRITES) || !adds.isEmpty();
  }

  static Behaviour parse(List<String> words) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Map<String, String> settings = new HashMap<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals < 0) {
        traits.add(constant(Trait.class, "word", word));
      } else {
        settings.put(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    Behaviour behaviour =
        new Behaviour(
            traits,
            flows(settings.remove("feeds")),
            flows(settings.remove("gives")),
            flows(settings.remove("holds")),
            flows(settings.remove("adds")),
            flows(settings.remove("shows")),
            flows(settings.remove("hashes")),
            flows(settings.remove("equates")),
            flows(settings.remove("orders")),
            Objects.requireNonNullElse(settings.remove("as"), ""),
            Objects.requireNonNullElse(settings.remove("calls"), ""),
            Objects.requireNonNullElse(settings.remove("derives"), ""),
            Objects.requireNonNullElse(settings.remove("needs"), ""),
            flows(settings.remove("over")),
            constants(Demand.class, "demand", settings.remove("keeps")),
            position(settings.remove("delay")),
            names(settings.remove("waits-with")),
            Objects.requireNonNullElse(settings.remove("announces"), ""));
    if (!settings.isEmpty()) {
      throw new IllegalArgumentException(
          "unknown setting \""
              + Collections.min(settings.keySet())
              + "\"; the settings are feeds, gives, as, holds, adds, shows, hashes, equates, orders, calls, needs, over, derives, keeps, delay, waits-with, announces");
    }
    behaviour.requireAgreement();
    return behaviour;
  }

  /** Rejects words that would be ignored, or that contradict each other. */
  private void requireAgreement() {
    boolean usesResults =
        Stream.of(gives, holds, adds, hashes)
            .flatMap(List::stream)
            .anyMatch(RESULT_FLOWS::contains);
    require(is(Trait.RUNS) || feeds.isEmpty(), "feeds= needs runs");
    require(is(Trait.RUNS) || !usesResults, "a flow of the functions' results needs runs");
    require(holds.isEmpty() || !type.isEmpty(), "holds= needs as=");
    require(gives.isEmpty() || type.isEmpty(), "gives= and as= exclude each other");
    require(over.isEmpty() || !needs.isEmpty(), "over= needs needs=");
    require(waitsWith.isEmpty() || is(Trait.PERFORMS), "waits-with= needs performs");
    require(
        is(Trait.LATER) || (delay < 0 && !isCallback()),
        "delay=, on-success and on-failure need later");
  }

  private static int position(@Nullable String ordinal) {
    int position = ordinal == null ? -1 : List.of("first", "second").indexOf(ordinal);
    require(ordinal == null || position >= 0, "delay= is first or second");
    return position;
  }

  private static List<String> names(@Nullable String names) {
    return names == null ? List.of() : List.of(names.split(",", -1));
  }

  private static List<Flow> flows(@Nullable String names) {
    return constants(Flow.class, "flow", names);
  }

  private static <E extends Enum<E>> List<E> constants(
      Class<E> kind, String what, @Nullable String names) {
    List<E> constants = new ArrayList<>(0);
    if (names != null) {
      for (String name : names.split(",", -1)) {
        constants.add(constant(kind, what, name));
      }
    }
    return constants;
  }

  /** The constant that the table writes as this word. */
  static <E extends Enum<E>> E constant(Class<E> kind, String what, String word) {
    try {
      return Enum.valueOf(kind, word.toUpperCase(Locale.ROOT).replace('-', '_'));
    } catch (IllegalArgumentException unknown) {
      String choices =
          Arrays.stream(kind.getEnumConstants())
              .map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
              .collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "unknown " + what + " \"" + word + "\"; the choices are " + choices, unknown);
    }
  }
}
