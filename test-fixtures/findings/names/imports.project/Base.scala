package shop.base

trait Parcel:
  def town: String
  val label = "to " + town
