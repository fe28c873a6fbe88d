package safeinit.finding;

import safeinit.core.Site;

/** A place in a trace, and what happens there. */
public record Step(Site site, String note) {}
