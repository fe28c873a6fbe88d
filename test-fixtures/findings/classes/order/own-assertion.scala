class Table(rows: Int):
  def assert(claim: Boolean, message: => String) = if !claim then sys.error(message)
  assert(rows > 0, name) // expect: unsafe-escape
  val name = "table"
