import scala.annotation.init.region
trait Fare { def cents: Int }
class Flat extends Fare { def cents = 5 }
class Doubled extends Fare { def cents = Tariff.base * 2 }
class Slot(var fare: Fare)
object Tariff:
  def slot(fare: Fare) = new Slot(fare)
  val day = region { slot(new Flat) }
  val night = scala.annotation.init.region(slot(new Doubled))
  val base: Int = day.fare.cents
