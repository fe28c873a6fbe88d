package post

trait Parcel {
  val town: String
  val label: String = address()

  def address(): String = "To " + town.toUpperCase
}
