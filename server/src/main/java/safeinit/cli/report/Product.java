package safeinit.cli.report;

import java.util.Objects;

/** How safeinit names itself. */
public final class Product {
  public static final String NAME = "safeinit";

  private Product() {}

  /** The version in the jar's manifest. Classes that run outside the jar have none. */
  public static String version() {
    return Objects.requireNonNullElse(
        Product.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
