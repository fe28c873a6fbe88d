package shop.parts
trait Parcel { def town: String; val label = "to " + town }
