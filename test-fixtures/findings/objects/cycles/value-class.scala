class Grams(val value: Int) extends AnyVal:
  def doubled: Int = value * 2

object Grams:
  val unit: String = Parcel.unit // expect: init-cycle "`Grams` and `Parcel`"

object Parcel:
  val weight = new Grams(200).doubled
  val unit: String = "G".toLowerCase

// The parameter and an inline method need no companion.
class Litres(val value: Int) extends AnyVal:
  inline def doubled: Int = value * 2

object Litres:
  val unit: String = Tank.unit

object Tank:
  val volume = new Litres(3).value + new Litres(4).doubled
  val unit: String = "L".toLowerCase

trait Priced extends Any:
  def cents: Int

class Euros(val value: Int) extends AnyVal with Priced:
  def cents: Int = value * 100

object Euros:
  val sign: String = Till.sign // expect: init-cycle "`Euros` and `Till`"

object Till:
  val float: Priced = new Euros(50)
  val cents = float.cents
  val sign: String = "eur".toUpperCase

class Code(val value: Int) extends AnyVal

object Code:
  val none: String = Index.none // expect: init-cycle "`Code` and `Index`"

object Index:
  val seed = new Code(1).hashCode
  val none: String = "-".trim
