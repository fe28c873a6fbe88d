object Level extends Enumeration:
  val all = values.toList // expect: uninitialized-read "`Low` is not among the values"
  val Low, High = Value

object Size extends Enumeration:
  val Small = Value
  val count = maxId // expect: uninitialized-read "`Large` is not among the values"
  val Large = Value

object Mode extends Enumeration:
  val Fast = Value("fast")
  val quickest = withName("fast")
  val usual = withName("safe") // expect: uninitialized-read "`Safe` is not among the values"
  val Safe = Value("safe")

object Gear extends Enumeration:
  val First = Value
  val lowest = apply(0).id
  val highest = apply(1).id // expect: uninitialized-read "`Second` is not among the values"
  val Second = Value

// A value without a name searches all the fields that hold values.
object Colour extends Enumeration:
  val Red, Green = Value
  val Usual: Value = withName("Red") // expect: uninitialized-read "`Usual` is still null"

object Suit extends Enumeration:
  val Clubs = Value
  val title = s"the $Clubs" // expect: uninitialized-read "`Hearts` is still null"
  val Hearts = Value

object Day extends Enumeration:
  val Monday, Friday = Value
  val byName = values.map(day => day.toString -> day).toMap // expect: uninitialized-read "`Start`"
  val Start = Monday

object Planet extends Enumeration:
  class Body(val mass: Int) extends Val
  val heavy = values.size // expect: uninitialized-read "`Mars`"
  val Mars = new Body(6)

object Sound extends Enumeration:
  val Loud, Soft = Value
  val all = values.toList
  val byName = values.map(sound => sound.toString -> sound).toMap
  val usual = Option(withName("Soft"))
  private val fallback = Soft

// Counting the earlier values to number the next one is intended.
object Opcode extends Enumeration:
  private def next(name: String) = Value(maxId, name)
  val Load = next("load")
  val Store = Value(values.size, "store")

class Deck:
  object Rank extends Enumeration:
    val count = values.size // expect: uninitialized-read "`King`"
    val Ace, King = Value
