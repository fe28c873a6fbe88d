class Masks:
  val all = Read | Write | Both | Typed // expect: uninitialized-read "`Typed` above `all`"
  final val Read = 1
  inline val Write = 2
  final val Both = Read | Write << 1
  final val Typed: Int = 4
