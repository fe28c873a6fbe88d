trait Parcel:
  val town: String
  val label = "to " + town
class Crate extends Parcel:
  val town = "Harbourside" // expect: uninitialized-read "`town`"
class Sack(val town: String) extends Parcel
