trait Fare { def cents: Int }
class Flat extends Fare { def cents = 5 }
class Doubled extends Fare { def cents = Tariff.base * 2 }
class Slot(var fare: Fare)
object Tariff:
  def plan() = { val day = new Slot(new Flat); new Slot(new Doubled); day.fare.cents }
  val base: Int = plan() // expect default: uninitialized-read "merged" as info; expect strict: uninitialized-read "merged" as warning
