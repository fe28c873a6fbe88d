class Late { def get = Parts.last }
object Many { def unapplySeq(n: Int): Option[Seq[Late]] = Some(Seq(new Late)) }
object Parts:
  val first = 4 match { case Many(one, rest*) => one.get; case _ => 0 }
  val last = 2 // expect: uninitialized-read "`last` above `first`"
