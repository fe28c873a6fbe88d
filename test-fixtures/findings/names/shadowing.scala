class Room:
  val area = { val width = 2; width * 3 }
  def twice(width: Int) = width * 2
  val doubled = twice(1)
  val each = List(1).map(width => width + 1)
  val matched = 1 match { case width => width }
  val width = 4
