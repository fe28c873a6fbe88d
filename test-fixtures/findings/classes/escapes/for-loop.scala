class Fleet:
  val sizes = for n <- List(1, 2) if n > 0; m <- List(n) yield m * scale // expect default: uninitialized-read "`scale` above `sizes`"; expect strict: unsafe-escape
  val scale = 2
