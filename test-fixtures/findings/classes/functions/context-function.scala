class Stage:
  val cue: String ?=> Int = lights // expect: uninitialized-read "`lights` above `first`"
  val first = cue(using "go")
  val lights = 4
