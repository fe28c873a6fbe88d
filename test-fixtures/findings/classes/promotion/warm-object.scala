class Garden(sink: AnyRef => Unit):
  class Bed { def size = width }
  class Path { def size = length }
  val width = 3
  sink(new Bed)
  sink(new Path) // expect: unsafe-escape
  val length = 8
