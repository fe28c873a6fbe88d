class Door:
  List(this).foreach(println) // expect strict: cold-use
  val colour = "red"
  override def toString = colour // expect default: uninitialized-read "`colour`"
