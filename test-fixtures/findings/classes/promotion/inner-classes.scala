class Garden(sink: AnyRef => Unit):
  class Bed { class Row }
  sink(new Bed) // expect: unsafe-escape
  val length = 8
