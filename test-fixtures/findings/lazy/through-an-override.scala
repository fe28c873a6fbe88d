trait Priced { def net: Int; lazy val gross: Int = net * 2 }
class Offer extends Priced { def net = gross / 2 } // expect: lazy-cycle "`gross`"
