package object units:
  val mile = yard * 1760 // expect: uninitialized-read "`yard` above `mile`"
  val yard = 3
