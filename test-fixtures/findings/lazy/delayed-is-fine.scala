class Stream(val head: Int, rest: => Stream)
class Loops:
  lazy val ones: Stream = new Stream(1, ones)
  lazy val even: Int => Boolean = n => n == 0 || odd(n - 1)
  lazy val odd: Int => Boolean = n => n != 0 && even(n - 1)
  lazy val twos: LazyList[Int] = 2 #:: twos
