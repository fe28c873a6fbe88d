class Hook { def fire() = 0 }
class Loud extends Hook { override def fire() = Hooks.volume }
object Hooks:
  var current = new Hook
  val quiet = current.fire()
  current = new Loud
  val loud = current.fire()
  val volume = 11 // expect: uninitialized-read "`volume` above `loud`"
