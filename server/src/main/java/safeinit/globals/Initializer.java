package safeinit.globals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import safeinit.core.Site;
import safeinit.evaluation.Construction;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Constructs the global object itself. Each step is brought to a fixed point before the next
 * begins, and is never looked at again, so a step sees only the fields and the heap that precede
 * it.
 */
final class Initializer implements Construction.Builder<Ref> {
  private final ClassSymbol object;
  private final Extent extent;
  private final HeapBuilder builder;
  private final Solver solver;
  private final Progress progress;
  private ClassSymbol stage;

  Initializer(
      ClassSymbol object, Extent extent, HeapBuilder builder, Solver solver, Progress progress) {
    this.extent = extent;
    this.object = object;
    this.builder = builder;
    this.solver = solver;
    this.progress = progress;
    this.stage = object;
  }

  @Override
  public void setOuter(ClassSymbol cls, Enclosure<Ref> outer) {
    builder.setOuter(cls, outer);
  }

  @Override
  public void setParameter(Member field, Values<Ref> value) {
    builder.setParameter(field, value);
    progress.assigned(field);
  }

  @Override
  public void initialize(Member field) {
    progress.beginStep(stage, field);
    if (!isPastExtent()) {
      solver.settle(() -> builder.initialize(field));
    }
    progress.assigned(field);
  }

  @Override
  public <T> T evaluate(Supplier<T> part, boolean isStatement, T skipped) {
    if (isStatement && isPastExtent()) {
      return skipped;
    }
    progress.beginStep(stage, null);
    List<T> last = new ArrayList<>(List.of(skipped));
    solver.settle(() -> last.set(0, part.get()));
    return last.get(0);
  }

  private boolean isPastExtent() {
    return switch (extent) {
      case UNTIL_ASSIGNED -> !progress.hasUnassigned();
      case WITHOUT_DELAYED_BODY -> progress.isDelayed();
      case INITIALIZER -> progress.isDelayed() && !progress.hasUnassigned();
      case WHOLE_RUN -> false;
    };
  }

  @Override
  public void within(Site site, Member constructor, Runnable code) {
    ClassSymbol before = stage;
    stage = constructor.owner();
    builder.within(site, constructor, code);
    stage = before;
  }

  @Override
  public void delayed(Runnable code) {
    progress.delayed(code);
  }

  /** Runs a {@code main} method of the finished object. */
  void launch(Supplier<Values<Ref>> main) {
    progress.delayed(() -> evaluate(main, true, Ref.PLAIN));
  }

  @Override
  public void afterSuperclass(ClassSymbol cls) {
    if (cls == object) {
      progress.superclassEnded();
    }
  }
}
