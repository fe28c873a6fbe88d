import scala.annotation.nowarn
class Knot:
  @nowarn val early = size + 1
  val second = size + 2 // expect: uninitialized-read "`size` above `second`"
  val size = 3
