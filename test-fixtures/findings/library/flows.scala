// `feeds`, `gives`, `holds` and `adds`: an unfinished object is followed through containers.
import scala.collection.mutable
import scala.util.Try

class Flows(n: Int):
  List(this).foreach(_.a) // expect default: uninitialized-read "`a`"; expect strict: cold-use
  Map(n -> this).apply(n).b // expect default: uninitialized-read "`b`"; expect strict: unsafe-escape
  Try(this).recover { case _ => null }.get.c // expect default: uninitialized-read "`c`"; expect strict: cold-use
  Map.empty[Int, Flows].withDefaultValue(this)(n).d // expect default: uninitialized-read "`d`"; expect strict: unsafe-escape
  List(this).grouped(2).foreach(_.head.e) // expect default: uninitialized-read "`e`"; expect strict: cold-use
  val stored = List(this, this).reverse.toVector // expect strict: cold-use
  val a, b, c, d, e = n

object Registry:
  val buffer = mutable.ListBuffer.empty[() => Int]
  buffer += (() => a) // expect: uninitialized-read "`a`"
  buffer.foreach(_())

  val table = mutable.Map.empty[Int, () => Int]
  table(1) = () => b // expect: uninitialized-read "`b`"
  table.remove(1).foreach(_())

  val a, b = "1".toInt
