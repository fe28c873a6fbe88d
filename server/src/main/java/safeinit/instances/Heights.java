package safeinit.instances;

import java.util.ArrayList;
import java.util.List;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;

/** Cuts values to a height and a width, beyond which all that is unfinished is cold. */
final class Heights {
  /** A value with more alternatives than this is cold. */
  private static final int WIDEST = 12;

  /** A tree of more values than this is cut lower, since comparing and cutting cost its size. */
  private static final int LARGEST = 100;

  /** How deep arguments, outers and captured values are kept. */
  static final int USUAL = 3;

  private static final Value HOT = new Value.Hot();
  static final Value COLD = new Value.Cold(Values.none());

  private Heights() {}

  static Values<Value> cut(Values<Value> values, int height) {
    Values<Value> cut =
        narrow(values.height() <= height ? values : values.map(value -> cut(value, height)));
    return cut.height() > 1 && roomLeft(cut, LARGEST) < 0 ? cut(cut, cut.height() - 1) : cut;
  }

  /** Takes the number of values in the tree from {@code room}, and stops counting below zero. */
  private static int roomLeft(Values<Value> values, int room) {
    int left = room - values.size();
    if (values.height() > 0) {
      for (Value value : values) {
        for (Values<Value> part : value.parts()) {
          if (left < 0) {
            return left;
          }
          left = roomLeft(part, left);
        }
      }
    }
    return left;
  }

  /**
   * Cold is the top of the lattice, so it absorbs the others; {@code this} is kept for its reads.
   */
  static Values<Value> narrow(Values<Value> values) {
    if (values.size() == 1
        || (values.size() <= WIDEST && !values.contains(COLD))
        || Value.areHot(values)) {
      return values;
    }
    Values<Value> distinct = values.map(value -> value.isHot() ? HOT : value);
    return distinct.size() <= WIDEST && !distinct.contains(COLD)
        ? distinct
        : values.filter(value -> value instanceof Value.This).join(Values.of(COLD));
  }

  static List<Values<Value>> cut(List<Values<Value>> all, int height) {
    List<Values<Value>> cut = new ArrayList<>(all.size());
    all.forEach(values -> cut.add(cut(values, height)));
    return cut;
  }

  static Enclosure<Value> cut(Enclosure<Value> enclosure, int height) {
    return enclosure.map(values -> cut(values, height));
  }

  private static Value cut(Value value, int height) {
    if (value.height() <= height) {
      return value;
    }
    if (height == 0) {
      return value.isHot() ? HOT : COLD;
    }
    if (value instanceof Value.Warm warm) {
      return new Value.Warm(
          warm.constructor(), cut(warm.outer(), height - 1), cut(warm.arguments(), height - 1));
    }
    if (value instanceof Value.Fun fun) {
      return new Value.Fun(fun.routine(), cut(fun.enclosure(), height - 1));
    }
    if (value instanceof Value.Held held) {
      return new Value.Held(held.type(), cut(held.slots(), height - 1));
    }
    return new Value.Cold(cut(((Value.Cold) value).origin(), height - 1));
  }
}
