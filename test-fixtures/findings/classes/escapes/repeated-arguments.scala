object Log { def all(items: Any*): Unit = items.foreach(println) }
class Door:
  Log.all(1, this) // expect strict: unsafe-escape
  val colour = "red"
  override def toString = colour // expect default: uninitialized-read "`colour`"
