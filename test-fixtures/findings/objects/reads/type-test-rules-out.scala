class Cat; class Dog { def bark = Pets.noise }
object Pets:
  val pet: AnyRef = new Cat
  val sound = pet match { case dog: Dog => dog.bark; case _ => "" }
  val noise = "woof"
