object Outer:
  val inner = Inner.size
  object Inner { val size = 1 }
