package safeinit.instances;

import safeinit.core.Bodies;
import safeinit.evaluation.Inventory;
import safeinit.query.Engine;
import safeinit.query.LimitExceeded;
import safeinit.query.Table;
import safeinit.symbols.Program;

/** The summaries of one program under one discipline, each made when it is first reached. */
public final class Summaries {
  /** Real classes need a few thousand at most. */
  private static final int MOST_FOR_ONE_CHECK = 200_000;

  final Bodies bodies;
  final Discipline discipline;
 final boolean strict;
  final Inventory inventory;
  private final Engine engine;
  private final Table<Context, Summary> summaries;
  private final Table<Value.Warm, Layout> layouts;
  private int made;

  Summaries(Program program, Bodies bodies, Inventory inventory, Discipline discipline) {
    this.engine = program.engine();
    this.bodies = bodies;
    this.inventory = inventory;
    this.discipline = discipline;
 this.strict = discipline == Discipline.STRICT;
    summaries = new Table<>(engine, this::summarize, Summary.BOTTOM);
    layouts = new Table<>(engine, warm -> new Summarizer(this).layout(warm), Layout.BOTTOM);
  }

  public Summary of(Context context) {
    return summaries.of(context);
  }

  Layout layoutOf(Value.Warm warm) {
    return layouts.of(warm);
  }

  void renewBudget() {
    made = 0;
  }

  private Summary summarize(Context context) {
    engine.count("summaries made");
    if (++made > MOST_FOR_ONE_CHECK) {
      throw new LimitExceeded("it needed more than " + MOST_FOR_ONE_CHECK + " method summaries");
    }
    return new Summarizer(this).summarize(context);
  }
}
