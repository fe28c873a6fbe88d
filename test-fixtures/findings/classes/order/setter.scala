class Dial:
  def level: Int = 0
  def level_=(to: Int): Unit = println(limit) // expect: uninitialized-read "`limit`"
  level = 3
  val limit = 11
