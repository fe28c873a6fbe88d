class Cache:
  val first = slot
  private var slot: String = compiletime.uninitialized
