package safeinit.workspace;

import java.util.Map;

/** How often each kind of query has run, by a name for people: "files parsed". */
public record Statistics(Map<String, Long> runs) {}
