def depth(n: Int): Int =
  lazy val below = depth(n - 1)
  if n == 0 then 0 else below + 1
