case class Point(x: Int, y: Int):
  lazy val mirror = copy(x = -x)
  val text = toString
  val code = hashCode
  val same = this == Point.origin
  val norm = x + y
object Point { def origin: Point = null }
