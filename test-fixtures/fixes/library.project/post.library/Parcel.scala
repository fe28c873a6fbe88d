package post

trait Parcel:
  val town: String
  val size: Int = town.length

trait Letter:
  def town: String
  val size: Int = town.length
