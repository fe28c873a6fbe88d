//> using scala 3.7
// A given does not see itself or what is below it by name, but finds both in a companion.
class Size[A](val bytes: Int)
object Size:
  given fallback[A]: Size[A] = Size(8)
def bytes[A](using size: Size[A]): Int = size.bytes

class Hen
class Egg
object Sound:
  given hen: Size[Hen] = Size(bytes[Egg])
  given egg: Size[Egg] = Size(bytes[Hen])

  def local(): Int =
    given short: Size[Short] = Size(bytes[Long])
    given long: Size[Long] = Size(bytes[Short])
    short.bytes

class Link
object Link:
  given size: Size[Link] = Size(bytes[Link]) // expect: lazy-cycle

class Guess[A]
object Guess:
  implicit def toSize[A](guess: Guess[A])(using known: Size[A]): Size[A] = known

class Loop
object Loop:
  given size: Size[Loop] = Guess[Loop]() // expect: lazy-cycle
