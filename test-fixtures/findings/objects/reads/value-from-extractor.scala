class Late { def get = Parts.last }
object Split { def unapply(n: Int): Option[(Int, Late)] = Some((n, new Late)) }
object Parts:
  val first = 4 match { case Split(_, late) => late.get; case _ => 0 }
  val last = 2 // expect: uninitialized-read "`last` above `first`"
