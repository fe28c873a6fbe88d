package probes

object UNARY_OPERATION_IS_FOLDED {
  var started = false
  object Holder {
    started = true
    final val limit = 3
    final val value = -limit
  }

  def holds: Boolean = {
    val read: Any = Holder.value
    !started
  }
}
