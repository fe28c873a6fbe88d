import post.*

// The abstract val would have to become a def, but it is in a library.
class Crate(depot: String) extends Parcel:
  val town: String = depot // fix: Suppress

class Card(depot: String) extends Letter:
  val town: String = depot // fix: Make `town` a lazy val; Make `town` a def; Suppress
