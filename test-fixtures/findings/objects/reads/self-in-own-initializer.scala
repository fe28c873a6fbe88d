object Loop:
  val self: Loop.type = Loop
  val f: () => Int = () => f()
  val n: Int = self.n // expect: uninitialized-read "`n`"
