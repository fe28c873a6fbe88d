trait Fare { def cents: Int }
class Flat extends Fare { def cents = 5 }
class Doubled extends Fare { def cents = Tariff.base * 2 }
object Tariff:
  def price(fare: Fare) = fare.cents
  val spare = new Doubled
  val day = price(new Flat)
  val night = price(spare)
  val base = 3 // expect: uninitialized-read "`base` above `night`"
