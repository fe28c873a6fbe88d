trait Fare { def cents: Int }
class Flat extends Fare { def cents = 5 }
class Doubled extends Fare { def cents = Tariff.base * 2 }
class Slot(val fare: Fare)
object Tariff:
  val day = new Slot(new Flat)
  val night = new Slot(new Doubled)
  val base: Int = day.fare.cents
