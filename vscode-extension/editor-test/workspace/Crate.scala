package post

class Crate(destination: String) extends Parcel {
  val town: String = destination.trim
}
