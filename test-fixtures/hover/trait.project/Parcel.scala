trait Parcel:
  def town: String
  val label: String = town // hover: town "While `Crate` is constructed Unassigned: `town` is not set yet" "While `Letter` and `Card` are constructed Hot"
  val weight: Int = this.label.length // hover: this "While `Crate` is constructed Under construction: this `Crate`" "Not set yet: `weight`, `town`"

trait Unused:
  val size: Int = this.hashCode // hover: this none
