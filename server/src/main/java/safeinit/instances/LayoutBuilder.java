package safeinit.instances;

import java.util.HashMap;
import java.util.function.Supplier;
import safeinit.core.Site;
import safeinit.evaluation.Construction;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Follows a construction for its parameters and outers, and runs none of its statements. */
final class LayoutBuilder implements Construction.Builder<Value> {
  private final Layout layout = new Layout(new HashMap<>(), new HashMap<>());

  Layout layout() {
    return layout;
  }

  @Override
  public void setOuter(ClassSymbol cls, Enclosure<Value> outer) {
    layout.outers().put(cls, outer);
  }

  @Override
  public void setParameter(Member field, Values<Value> value) {
    layout.parameters().put(field, value);
  }

  @Override
  public void initialize(Member field) {}

  @Override
  public <T> T evaluate(Supplier<T> part, boolean isStatement, T skipped) {
    return isStatement ? skipped : part.get();
  }

  @Override
  public void within(Site site, Member constructor, Runnable code) {
    code.run();
  }
}
