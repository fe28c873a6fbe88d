class Ledger:
  case class Entry(amount: Int) { val share = amount / total } // expect: uninitialized-read "`total` above `first`"
  val first = Entry(1)
  val total = 10
