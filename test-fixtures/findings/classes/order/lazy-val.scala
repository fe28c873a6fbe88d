class Report:
  lazy val title = "on " + topic
  lazy val footer = "by " + author // expect: uninitialized-read "`author`"
  val topic = "tides"
  println(title)
  println(footer)
  val author = "staff"
