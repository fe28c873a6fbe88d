class Valve(open: Boolean):
  if open then println(a) else println(b) // expect: uninitialized-read "`a`"; expect: uninitialized-read "`b`"
  while open do println(c) // expect: uninitialized-read "`c`"
  try println(d) catch { case _: Exception => println(e) } finally println(f) // expect: uninitialized-read "`d`"; expect: uninitialized-read "`e`"; expect: uninitialized-read "`f`"
  open match
    case true => println(g) // expect: uninitialized-read "`g`"
    case _ => ()
  val a, b, c, d, e, f, g = 1
