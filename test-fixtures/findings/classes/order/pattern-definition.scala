class Span:
  val width = end - start // expect: uninitialized-read "`end` above `width`"; expect: uninitialized-read "`start` above `width`"
  val (start, end) = (1, 9)
  val middle = (start + end) / 2
