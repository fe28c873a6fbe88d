import enumeratum.*

sealed abstract class Coin(val pence: Int) extends EnumEntry
object Coin extends Enum[Coin]:
  val values = findValues // expect: init-cycle
  val unit = "1".toInt
  case object Penny extends Coin(unit)

sealed abstract class Note(val pounds: Int) extends EnumEntry
object Note extends Enum[Note]:
  val values = findValues
  case object Fiver extends Note(5)
