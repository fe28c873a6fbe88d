trait Boxed
case class Loose(count: Int) extends Goods: // expect strict: unsafe-escape
  val label = "loose" // expect: uninitialized-read "`label`"
abstract class Goods:
  def label: String
  val width = this match
    case _: Boxed => 1
    case Loose(0) => 2
    case _ => label.length
class Tin extends Goods with Boxed { val label = "tin" } // expect strict: uninitialized-read "`label`"
class Sack extends Goods { val label = "sack" } // expect: uninitialized-read "`label`"
