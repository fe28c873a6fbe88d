package probes

object STRING_EQUALITY_IS_FOLDED {
  var started = false
  object Holder {
    started = true
    final val value = "a" == "b"
  }

  def holds: Boolean = {
    val read: Any = Holder.value
    !started
  }
}
