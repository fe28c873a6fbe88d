val twice = once * 2 // expect: uninitialized-read "`once` above `twice`"
val once = 21
class Late { val a = b; val b = 1 } // expect: uninitialized-read "`b` above `a`"
