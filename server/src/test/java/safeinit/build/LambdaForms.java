package safeinit.build;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Calls every kind of lambda and method reference, and lists the results. */
public final class LambdaForms implements Supplier<List<Object>> {
  private final String word = "own";

  private interface Greeter {
    private String secret() {
      return "secret";
    }

    default Supplier<String> greeting() {
      Supplier<String> secret = this::secret;
      return () -> secret.get() + secret();
    }
  }

  private static class Base {
    String name() {
      return "base";
    }
  }

  private static final class Derived extends Base implements Greeter {
    @Override
    String name() {
      Supplier<String> inherited = super::name;
      return inherited.get() + " derived";
    }
  }

  @Override
  public List<Object> get() {
    List<Object> results = new ArrayList<>();
    long wide = Long.parseLong("5000000000");
    double half = Double.parseDouble("0.5");
    LongFunction<String> capturing = n -> word + (n + wide) + half;
    Function<Integer, Long> unboxingAndWidening = this::twice;
    ToLongFunction<String> wideningResult = String::length;
    ToDoubleFunction<List<Integer>> unboxingResult = LambdaForms::first;
    ToIntFunction<Character> character = Math::abs;
    Supplier<Derived> constructor = Derived::new;
    Function<Base, String> virtual = Base::name;
    IntFunction<int[]> array = int[]::new;
    Consumer<Object> droppingResult = results::add;

    droppingResult.accept(capturing.apply(1));
    results.add(unboxingAndWidening.apply(21));
    results.add(wideningResult.applyAsLong("four"));
    results.add(unboxingResult.applyAsDouble(List.of(3)));
    results.add(character.applyAsInt('A'));
    results.add(virtual.apply(constructor.get()));
    results.add(constructor.get().greeting().get());
    results.add(array.apply(2).length);
    return results;
  }

  private long twice(long n) {
    return 2 * n;
  }

  private static <T> T first(List<T> list) {
    return list.get(0);
  }
}
