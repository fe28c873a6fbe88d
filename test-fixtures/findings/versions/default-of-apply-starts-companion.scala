//> using scala 2.13
// Scala 2 turns `Order()` into `new`, but the default argument is still the companion's method.
case class Order(count: Int = 1)
object Order { val unit: String = Shop.currency } // expect: init-cycle
object Shop {
  val sample = Order()
  val currency: String = "EUR".trim
}

case class Offer(count: Int = 1)
object Offer { val unit: String = Stall.currency }
object Stall {
  val sample = Offer(2)
  val currency: String = "EUR".trim
}
