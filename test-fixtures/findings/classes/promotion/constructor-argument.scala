class Holder(val item: AnyRef) { println(item) }
class Garden:
  class Bed { def size = width }
  val width = 3
  val holder = new Holder(new Bed)
  val length = 8
