//> using scala 3.3
object Suit extends Enumeration {
  val Clubs, Hearts = Value
  lazy val Trump = withName("Hearts")
}
