trait Parcel:
  val town: String
  val size: Int = town.length
