package probes

object BY_NAME_CALL_READS_FUNCTION {
  var read = false
  lazy val greet: () => String = { read = true; () => "hello" }
  def ignore(text: => String): Boolean = true

  def holds: Boolean = ignore(greet()) && read
}
