class Knot(sink: AnyRef => Unit):
  val early = (size: @unchecked) + 1
  sink(this: @unchecked)
  val size = 3
