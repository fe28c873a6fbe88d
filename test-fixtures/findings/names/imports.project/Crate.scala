package shop
package goods

import base.{Parcel as Shipment}

class Crate extends Shipment:
  val town = "Harbourside" // expect: uninitialized-read "`town`"
