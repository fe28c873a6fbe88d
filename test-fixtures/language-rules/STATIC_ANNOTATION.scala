package probes

import scala.annotation.static

object STATIC_ANNOTATION {
  var started = false
  class Holder
  object Holder {
    @static val value: String = "a".trim
    started = true
  }

  def holds: Boolean = Holder.value == "a" && !started
}
