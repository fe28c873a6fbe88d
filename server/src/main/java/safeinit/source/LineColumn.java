package safeinit.source;

/** A place in a text. Both numbers count from 0, the column in UTF-16 units. */
public record LineColumn(int line, int column) {}
