package post

abstract class Parcel {
  def town: String
  @annotation.nowarn val label: String = town.trim
}
