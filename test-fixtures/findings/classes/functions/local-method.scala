class Crane:
  val reach =
    def arm(n: Int): Int = if n == 0 then length else arm(n - 1) // expect: uninitialized-read "`length` above `reach`"
    def unused = width
    arm(2)
  val length = 9
  val width = 2
