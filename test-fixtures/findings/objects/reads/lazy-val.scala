object Atlas:
  lazy val pages = maps * 2 // expect: uninitialized-read "`maps` above `count`"
  val count = pages
  val maps = 20
