// `later` and `byname`: the code runs only when the result is consumed.
object Kept:
  val numbers = LazyList.from(1).map(_ + size).slice(1, 5) ++ LazyList(0)
  val ones = Iterator.continually(size).take(3).flatMap(List(_))
  val view = Map(1 -> 2).view.mapValues(_ + size)
  val cons = size #:: LazyList.empty[Int]
  val local = ThreadLocal.withInitial(() => size)
  val order = Ordering.by[Int, Int](_ + size)
  sys.addShutdownHook(println(size))
  val size = "3".toInt

object Consumed:
  val list = LazyList(1).map(_ + a).toList // expect: uninitialized-read "`a`"
  val poured = List(1) ++ Iterator(1).map(_ + b) // expect: uninitialized-read "`b`"
  val counted = LazyList.fill(c)(0) // expect: uninitialized-read "`c`"
  val head = Stream(1).map(_ + d) // expect: uninitialized-read "`d`"
  val cell = Stream.cons(e, Stream(f)) // expect: uninitialized-read "`e`"
  val a, b, c, d, e, f = "3".toInt
