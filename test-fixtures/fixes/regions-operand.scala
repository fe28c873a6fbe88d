class Holder(var get: () => Int) { def read(): Int = get() }

object Operand {
  def both(): Int = {
    val safe = new Holder(() => 1).read()
    safe + new Holder(() => total).hashCode // fix: Put `new Holder(() => 1)` in a region of its own; Suppress
  }
  val total: Int = both()
}
