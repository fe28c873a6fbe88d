package safeinit.instances;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Code;
import safeinit.core.Routine;
import safeinit.evaluation.Inventory;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.query.Engine;
import safeinit.query.LimitExceeded;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * The summaries that one check of one class needs, each made when it is first reached.
 *
 * <p>No summary is shared with another check, so the budgets here count the same work whatever has
 * been checked before. Sharing would gain little, since nearly every context names the class of
 * {@code this}. An instance is valid only until the program is edited.
 */
public final class Summaries {
  /** Real classes need some thousands at most. */
  private static final int MOST_FOR_ONE_CHECK = 200_000;

  /**
   * Methods entered with unfinished arguments, beyond which following is given up for one class.
   */
  private static final int MOST_FOLLOWED = 1_000;

  /** After so many changes a recursive result may only grow, so that it is sure to settle. */
  private static final int MOST_REPLACEMENTS = 8;

  private static final long UNLIMITED = Long.MAX_VALUE;

  /** What happens past {@link #MOST_FOLLOWED}. */
  enum Purpose {
    /** The check starts again with another discipline. */
    CHECK,
    /**
     * A hover goes further than the check did, and has to keep to its discipline. Further methods
     * count as unknown code.
     */
    DISPLAY
  }

  final Bodies bodies;
  final Discipline discipline;
  final Inventory inventory;
  private final Engine engine;
  private final Purpose purpose;
  private final FixedPoints fixedPoints = new FixedPoints();
  private final Map<Context, Entry> summaries = new HashMap<>();
  private final Map<Value, FixedPoints.Entry<Layout>> layouts = new HashMap<>();
  private final ContextLimit limit = new ContextLimit();
  private int evaluations;
  private int followed;
  private long lookUpsLeft = UNLIMITED;
  private boolean searching;

  Summaries(
      Engine engine, Bodies bodies, Inventory inventory, Discipline discipline, Purpose purpose) {
    this.engine = engine;
    this.purpose = purpose;
    this.bodies = bodies;
    this.inventory = inventory;
    this.discipline = discipline;
  }

  public Summary of(Context context) {
    if (--lookUpsLeft < 0) {
      throw new OutOfLookUps();
    }
    Entry entry = entryOf(context);
    Values<Value> value = entry.value.get();
    return new Summary(value, entry.effects);
  }

  /** The effects of constructing {@code this}, in order, as far as the last of these fields. */
  List<Effect> constructionUntil(ClassSymbol cls, Set<Member> awaited) {
    countEvaluation();
    return new Summarizer(this, new Context.Construct(new Value.This(cls)), Observer.nobody())
        .constructionUntil(awaited);
  }

  /** Evaluates the context once more, for the values of its expressions. */
  public void observe(Context context, Observer<Value> observer) {
    new Summarizer(this, context, observer).summarize();
  }

  /**
   * Runs a search, unless it has to look up more than so many summaries. Those that it finished are
   * kept. What it follows does not count towards {@link #MOST_FOLLOWED}.
   */
  <T extends @Nullable Object> T searchWithin(int lookUps, Supplier<T> search, T otherwise) {
    lookUpsLeft = lookUps;
    searching = true;
    try {
      return search.get();
    } catch (OutOfLookUps e) {
      engine.count("promotions given up");
      fixedPoints.discardUnfinished();
      return otherwise;
    } finally {
      lookUpsLeft = UNLIMITED;
      searching = false;
    }
  }

  boolean isStrict() {
    return discipline == Discipline.STRICT;
  }

  /** For a {@code This} or a {@code Warm}. */
  Layout layoutOf(Value object) {
    return layouts
        .computeIfAbsent(
            object, key -> fixedPoints.define(Layout.BOTTOM, (current, changes) -> layOut(key)))
        .get();
  }

  private Summary summarize(Context context) {
    countEvaluation();
    return new Summarizer(this, context, Observer.nobody()).summarize();
  }

  /**
   * What a context is taken to do if {@link ContextLimit} leaves it out: its inputs escape, and its
   * result is hot. The default mode then notes what they could read too early. The cold value among
   * them can never be promoted, which keeps {@code --strict} and {@code .sinit} sound.
   */
  private Summary asUnknownCode(Context context) {
    engine.count("contexts treated as unknown code");
    Code code = bodies.code(context.routine());
    Values<Value> inputs =
        Values.joinAll(context.enclosure().parts())
            .join(Values.joinAll(context.arguments()))
            .filter(value -> !value.isHot());
    String how =
        "passed to "
            + (code.name().isEmpty() ? "a function" : Phrases.quoted(code.name()))
            + " in more ways than are followed";
    return new Summary(
        Value.HOT,
        List.of(new Effect.Escape(code.site(), inputs.join(Values.of(Heights.COLD)), how)));
  }

  private Layout layOut(Value object) {
    countEvaluation();
    return new Summarizer(this, new Context.Construct(object), Observer.nobody()).layout(object);
  }

  private Entry entryOf(Context context) {
    Entry entry = summaries.get(context);
    if (entry == null) {
      entry = new Entry(context, limit.admits(context) && mayFollow(context));
      summaries.put(context, entry);
    }
    return entry;
  }

  private boolean mayFollow(Context context) {
    if (discipline != Discipline.FOLLOWING
        || searching
        || !followsArgument(context)
        || ++followed <= MOST_FOLLOWED) {
      return true;
    }
    if (purpose == Purpose.CHECK) {
      throw new FollowedTooFar();
    }
    return false;
  }

  private void countEvaluation() {
    engine.checkCancelled();
    engine.count("summaries made");
    if (++evaluations > MOST_FOR_ONE_CHECK) {
      throw new LimitExceeded("it needed more than " + MOST_FOR_ONE_CHECK + " method summaries");
    }
  }

  private static boolean followsArgument(Context context) {
    return context instanceof Context.Run run
        && isMethod(run.routine())
        && !Value.areHot(run.arguments());
  }

  static boolean isMethod(Routine routine) {
    return routine.kind() == Routine.Kind.MEMBER || routine.kind() == Routine.Kind.LOCAL_METHOD;
  }

  /** Callers use only the value, so a change of the effects alone evaluates nothing again. */
  private final class Entry implements FixedPoints.Equation<Values<Value>> {
    private final Context context;
    private final boolean admitted;
    private final FixedPoints.Entry<Values<Value>> value = fixedPoints.define(Values.none(), this);
    private List<Effect> effects = List.of();

    Entry(Context context, boolean admitted) {
      this.context = context;
      this.admitted = admitted;
    }

    /**
     * The new result replaces the old, which was made of values that have grown since. But two
     * things must stay, or the result could swing. A use of a cold value gives a hot one, so a
     * result that has turned cold stays so. A constant that prunes a branch can change the result
     * to another, so earlier constants stay too.
     */
    @Override
    public Values<Value> next(Values<Value> current, int changes) {
      Summary summary = admitted ? summarize(context) : asUnknownCode(context);
      effects = summary.effects();
      if (current.isEmpty()) {
        return summary.value();
      }
      boolean turnedCold =
          current.contains(Heights.COLD) && !summary.value().contains(Heights.COLD);
      Values<Value> kept =
          turnedCold || changes > MOST_REPLACEMENTS
              ? current
              : current.filter(one -> one instanceof Value.Known || one instanceof Value.Hot);
      return Heights.narrow(summary.value().join(kept));
    }
  }

  private static final class OutOfLookUps extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfLookUps() {
      super(null, null, false, false);
    }
  }
}
