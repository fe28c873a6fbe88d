package safeinit.globals;

/**
 * One place in the heap: a field, an outer, or a container's slot, of all objects at an address.
 */
public record Cell(Address address, Object part) {
  /** The one part of a variable or a closure. */
  static final String CONTENT = "content";
}
