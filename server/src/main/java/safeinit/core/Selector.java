package safeinit.core;

import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Which member a call means. */
public sealed interface Selector {
  String name();

  /** This member, or what overrides it. */
  record Virtual(Member member) implements Selector {
    @Override
    public String name() {
      return member.name();
    }
  }

  /** What comes after {@code from} in the receiver's linearization; or, in {@code parent}, this. */
  record Super(Member member, ClassSymbol from, boolean parent) implements Selector {
    @Override
    public String name() {
      return member.name();
    }
  }

  /**
   * A member that no source declares for the receiver's type, or the receiver's type is unknown.
   *
   * @param owner the library table's name for that type
   * @param inherited whether it is a {@code super} call, which no source can implement
   */
  record Named(String name, String owner, boolean inherited) implements Selector {
    public static Named of(String name) {
      return new Named(name, Library.UNLISTED, false);
    }
  }
}
