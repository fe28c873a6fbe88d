package shop

import post._

class Crate(to: String) extends Parcel {
  val town: String = to // expect: uninitialized-read "`town`"
}

class Box(val town: String) extends Parcel
