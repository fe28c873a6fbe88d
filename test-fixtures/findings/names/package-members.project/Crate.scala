package shop
class Crate extends Shipment { val town = "Harbourside" } // expect: uninitialized-read "`town`"
