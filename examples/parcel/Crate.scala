package post

class Crate(depot: String) extends Parcel:
  val town: String = depot.trim
