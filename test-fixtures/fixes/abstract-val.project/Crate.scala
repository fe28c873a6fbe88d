class Crate(depot: String) extends Parcel:
  val town: String = depot.trim // fix: Make `town` a lazy val, and a def in `Parcel`; Make `town` a def, in `Parcel` too; Suppress
