class Outer(read: () => Int) { class Inner { def get = read() } }
object Nest:
  val outer = new Outer(() => size) // expect: uninitialized-read "`size` above `first`"
  val inner = new outer.Inner
  val first = inner.get
  val size = 1
