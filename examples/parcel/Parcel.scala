package post

abstract class Parcel:
  def town: String

  val label: String = address()

  private def address(): String = "To: " + town.toUpperCase
