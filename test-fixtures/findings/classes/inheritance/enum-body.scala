enum Suit(val rank: Int):
  case Clubs extends Suit(1)
  val next = top - rank // expect: uninitialized-read "`top` above `next`"
  val top = 4
