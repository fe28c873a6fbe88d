package probes

object NUMERIC_CONVERSION_IS_FOLDED {
  var started = false
  object Holder {
    started = true
    final val limit = 3
    final val value = limit.toLong
  }

  def holds: Boolean = {
    val read: Any = Holder.value
    !started
  }
}
