sealed abstract class Coin(val round: Boolean = true)
object Coin { case object Penny extends Coin(); val all = List(Penny) } // expect: init-cycle
