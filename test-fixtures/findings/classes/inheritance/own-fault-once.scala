class Parent:
  val a: Int = b // expect: uninitialized-read "`b` above `a`"
  val b: Int = 1
class First extends Parent
class Second extends Parent
