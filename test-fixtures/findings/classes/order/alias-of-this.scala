class Knot:
  val self = this
  def again = self
  val size: Int = again.loops // expect: uninitialized-read "`loops` above `size`"
  val loops = 3
