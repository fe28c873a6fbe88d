class Lock:
  private val code = 1
  def open() = code
class Safe extends Lock:
  open()
  val code = 2
