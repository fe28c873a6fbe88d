class Dog { def bark = Pets.noise }
object Pets:
  val pet: Dog = null
  val sound = if pet != null then pet.bark else ""
  val noise = "woof"
