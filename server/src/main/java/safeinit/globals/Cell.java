package safeinit.globals;

/**
 * One place in the heap: a field, an outer, or a container's slot, of all objects at an address.
 */
public record Cell(Address address, Object part) {}
