package probes

object ENUMERATION_FORCES_LAZY_VALS {
  var forced = false
  object Suit extends Enumeration {
    val Clubs = Value
    lazy val Trump: Value = {
      forced = true
      Clubs
    }
  }

  def holds: Boolean = Suit.Clubs.toString.nonEmpty && forced
}
