package probes

object CONSTANT_KEEPS_QUALIFIER {
  var made = false
  class Sign { made = true; final val text = "open" }

  def holds: Boolean = { val text: String = new Sign().text; text.nonEmpty && made }
}
