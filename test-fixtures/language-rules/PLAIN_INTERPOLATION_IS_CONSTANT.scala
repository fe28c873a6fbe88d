package probes

object PLAIN_INTERPOLATION_IS_CONSTANT {
  var started = false
  object Holder {
    started = true
    final val unit = "km"
    final val value = s"per $unit"
  }

  def holds: Boolean = {
    val read: Any = Holder.value
    !started
  }
}
