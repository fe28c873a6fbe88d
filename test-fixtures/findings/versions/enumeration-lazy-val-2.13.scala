//> using scala 2.13
object Suit extends Enumeration {
  val Clubs, Hearts = Value
  lazy val Trump = withName("Hearts") // expect: lazy-cycle "`Trump`"
}
