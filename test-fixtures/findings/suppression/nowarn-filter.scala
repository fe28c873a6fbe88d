import scala.annotation.nowarn

// A filter for other warnings hides no fault.
class Box(n: Int):
  @nowarn("msg=deprecated") val first = a + 1 // expect: uninitialized-read "`a`"
  @nowarn("cat=unused") val second = b + 1 // expect: uninitialized-read "`b`"
  @nowarn("msg=Access non-initialized") val third = c + 1
  @nowarn("any") val fourth = d + 1
  val a, b, c, d = n
