class Flag(sink: AnyRef => Unit):
  val colour = "red"
  sink(this)
  lazy val shade = colour
