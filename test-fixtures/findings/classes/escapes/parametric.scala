object Wrap { def one[T](item: T): List[T] = List(item) }
class Leaf:
  val all = Wrap.one(this)
  val some = Option(this)
  val pair = (this, 1)
  val vein = 1
