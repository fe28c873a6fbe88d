class Loud { def fire() = Hooks.volume }
object Hooks:
  val all = new Array[Loud](1)
  all(0) = new Loud
  val first = all(0).fire()
  val volume = 11 // expect: uninitialized-read "`volume` above `first`"
