package safeinit.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.symbols.ClassSymbol;

/**
 * What a routine runs.
 *
 * @param name for people; empty if it has none
 * @param home the class whose instance it runs on
 * @param returned holds what a {@code return} inside one of its lambdas gives
 */
public record Code(
    Site site,
    String name,
    @Nullable ClassSymbol home,
    List<Variable> parameters,
    Expr body,
    @Nullable Variable returned) {}
