// `runs`: the function is called before the method returns.
import scala.util.{Try, Using}

object Runs:
  val n = "1".toInt
  val xs = List(n)
  val text = sys.env.get("TEXT")
  val mapped = xs.map(_ + a) // expect: uninitialized-read "`a`"
  val reduced = xs.reduceOption(_ + _ + b) // expect: uninitialized-read "`b`"
  val folded = text.fold(0)(_.length + c) // expect: uninitialized-read "`c`"
  val recovered = Try(n).recover { case _ => d } // expect: uninitialized-read "`d`"
  val merged = text.toRight(n).fold(_ + e, _.length) // expect: uninitialized-read "`e`"
  val remapped = Map(n -> n).transform((k, v) => v + f) // expect: uninitialized-read "`f`"
  val read = Using(io.Source.stdin)(_.size + g) // expect: uninitialized-read "`g`"
  val a, b, c, d, e, f, g = n
