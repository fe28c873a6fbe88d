trait Base { def size: Int; val half = size / 2 }
trait Middle extends Base
trait Top extends Middle
class Shelf extends Top:
  val size = 10 // expect: uninitialized-read "`size`"
