package safeinit.instances;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Assumption;
import safeinit.core.Bodies;
import safeinit.core.Constant;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.evaluation.Construction;
import safeinit.evaluation.Dispatcher;
import safeinit.evaluation.Domain;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Evaluator;
import safeinit.evaluation.Guard;
import safeinit.evaluation.LibraryCall;
import safeinit.evaluation.Pruning;
import safeinit.evaluation.Store;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The rules by which a {@link DryRun} evaluates one routine or one construction. */
final class DryCall implements Domain<DryValue> {
  private final DryRun run;
  private final Bodies bodies;
  private final DryStore store;
  private final Evaluator<DryValue> evaluator;

  /** How many conditions the calls that led here have passed. */
  private final int conditionsBefore;

  DryCall(DryRun run, Bodies bodies, int conditionsBefore) {
    this.run = run;
    this.bodies = bodies;
    this.conditionsBefore = conditionsBefore;
    this.store = new DryStore(run, this::conditions);
    this.evaluator = new Evaluator<>(this, bodies, run.budget);
  }

  Values<DryValue> evaluate(
      Routine routine, Enclosure<DryValue> enclosure, List<Values<DryValue>> arguments) {
    return onlyIfSingle(evaluator.run(routine, enclosure, arguments));
  }

  void construct(
      DryValue.Instance object,
      Member constructor,
      Enclosure<DryValue> outer,
      List<Values<DryValue>> arguments) {
    new Construction<>(this, evaluator, bodies, new Builder(object), object)
        .run(constructor, outer, arguments);
  }

  /** Which of several values it is depends on a condition, which later steps would not count. */
  private static Values<DryValue> onlyIfSingle(Values<DryValue> value) {
    return value.size() > 1 ? DryStore.UNKNOWN : value;
  }

  private int conditions() {
    return conditionsBefore + evaluator.conditions();
  }

  @Override
  public Store<DryValue> store() {
    return store;
  }

  @Override
  public Values<DryValue> plain() {
    return DryStore.UNKNOWN;
  }

  @Override
  public Values<DryValue> known(Constant constant, @Nullable Guard guard) {
    return Values.of(new DryValue.Known(constant));
  }

  @Override
  public Pruning pruning() {
    return Pruning.KNOWN_VALUES;
  }

  @Override
  public Values<DryValue> assuming(Assumption assumption, Supplier<Values<DryValue>> code) {
    return plain();
  }

  @Override
  public Values<DryValue> global(Site site, ClassSymbol object, boolean starts) {
    return run.global(site, object, starts, conditions());
  }

  @Override
  public Values<DryValue> widen(Values<DryValue> argument, int height) {
    return onlyIfSingle(argument);
  }

  @Override
  public Values<DryValue> instantiate(
      Site site, Member constructor, Enclosure<DryValue> outer, List<Values<DryValue>> arguments) {
    return run.instantiate(site, constructor, outer, arguments, conditions());
  }

  @Override
  public Values<DryValue> call(
      Site site, DryValue receiver, Selector selector, List<Values<DryValue>> arguments) {
    int conditions = conditions();
    if (conditions > LazyCycles.MOST_CONDITIONS) {
      return plain();
    }
    if (receiver instanceof DryValue.Deferred deferred) {
      Supplier<Values<DryValue>> call =
          () ->
              deferred
                  .force()
                  .flatMap(
                      value ->
                          new DryCall(run, bodies, conditions)
                              .call(site, value, selector, arguments));
      return run.canWait(
              selector instanceof Selector.Virtual virtual ? virtual.member() : null, arguments)
          ? run.defer(call)
          : call.get();
    }
    return receiver instanceof DryValue.Instance || receiver instanceof DryValue.Function
        ? new Dispatcher<>(this, evaluator).call(site, receiver, selector, arguments)
        : plain();
  }

  @Override
  public Values<DryValue> run(
      Site site, Routine routine, Enclosure<DryValue> enclosure, List<Values<DryValue>> arguments) {
    return run.call(site, routine, enclosure, arguments, conditions());
  }

  @Override
  public Values<DryValue> library(LibraryCall<DryValue> call) {
    return plain();
  }

  @Override
  public Values<DryValue> generated(Site site, DryValue receiver, String method, Runnable code) {
    return plain();
  }

  @Override
  public void escape(Site site, Values<DryValue> value, String how) {}

  @Override
  public Values<DryValue> inRegion(Site site, Supplier<Values<DryValue>> body) {
    return body.get();
  }

  @Override
  public void onOtherThread(Site site, boolean awaited, Runnable code) {}

  private final class Builder implements Construction.Builder<DryValue> {
    private final DryValue.Instance object;

    Builder(DryValue.Instance object) {
      this.object = object;
    }

    @Override
    public void setOuter(ClassSymbol cls, Enclosure<DryValue> outer) {
      object.outers.put(cls, outer);
    }

    @Override
    public void setParameter(Member field, Values<DryValue> value) {
      object.members.put(field, value);
    }

    @Override
    public void initialize(Member field) {
      if (!object.initializesOnDemand) {
        object.members.put(
            field,
            run(Site.nameOf(field), Routine.of(field), Enclosure.of(Values.of(object)), List.of()));
      }
    }

    @Override
    public <T> T evaluate(Supplier<T> part, boolean isStatement, T skipped) {

      return isStatement && (object.initializesOnDemand || !run.needsStatements())
          ? skipped
          : part.get();
    }

    @Override
    public void within(Site site, Member constructor, Runnable code) {
      run.withinParent(site, constructor, code);
    }
  }
}
