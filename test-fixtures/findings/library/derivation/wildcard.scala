class Owner[T]
class Box[T]
class Task(implicit owner: Owner[_])

class TooEarly {
  val task = new Task // expect: uninitialized-read "`owner`"
  implicit val owner: Owner[_] = new Owner[Int]
}

// What the box holds is not known, so the owner of integers is not the one that is taken.
object Owner {
  implicit def anyone[T]: Owner[T] = new Owner[T]
  def of[T](box: Box[T])(implicit owner: Owner[T]): Owner[T] = owner
}

class Sound(box: Box[_]) {
  val found = Owner.of(box)
  implicit val owner: Owner[Int] = new Owner[Int]
}
