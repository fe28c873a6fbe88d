class Cat; class Dog
object Pets:
  val pet: AnyRef = new Cat
  val sound = pet match { case dog: Dog => noise; case _ => "" }
  val noise = "woof"
