class Draft:
  val broken = if then // expect: syntax
  val early = size // expect: uninitialized-read "`size` above `early`"
  val size = 3
