class Crate extends Parcel:
  val town: String = " Bern ".trim

class Letter(val town: String) extends Parcel

class Card(val town: String) extends Parcel
