import scala.language.implicitConversions
class Metres(val n: Int)
class Track:
  implicit def metres(n: Int): Metres = new Metres(n * scale) // expect: uninitialized-read "`scale` above `length`"
  val length: Metres = 400
  val scale = 1
