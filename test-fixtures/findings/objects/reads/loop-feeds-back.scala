class Hook { def fire() = 0 }
class Loud extends Hook { override def fire() = Hooks.volume }
object Hooks:
  val total =
    var hook = new Hook
    var sum = 0
    while sum < 3 do { sum += hook.fire() + 1; hook = new Loud }
    sum
  val volume = 11 // expect: uninitialized-read "`volume` above `total`"
