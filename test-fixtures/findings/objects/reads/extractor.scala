object Even { def unapply(n: Int) = if n % Numbers.step == 0 then Some(n) else None }
object Numbers:
  val half = 4 match { case Even(n) => n; case _ => 0 }
  val step = 2 // expect: uninitialized-read "`step` above `half`"
