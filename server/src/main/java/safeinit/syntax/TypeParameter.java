package safeinit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type parameter. A view bound {@code <% T} is dropped. */
public record TypeParameter(
    Name name, @Nullable TypeTree lower, @Nullable TypeTree upper, List<TypeTree> contextBounds) {}
