class Dog { override def toString = Pets.noise }
object Pets:
  val sound = "says " + new Dog
  val noise = "woof" // expect: uninitialized-read "`noise` above `sound`"
