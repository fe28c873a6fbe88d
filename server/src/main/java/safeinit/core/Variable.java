package safeinit.core;

/** A parameter or a local value; the site is that of its name. */
public record Variable(Site site, String name, boolean mutable) {}
