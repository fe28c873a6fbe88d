//> using scala 3.3
object Copy extends App {
  val source = args(0) // expect: uninitialized-read "`args` is still null"
  val target = args(1)
}

object Careful extends App {
  println(if (args == null) 0 else args.length) // expect default: uninitialized-read as info; expect strict: uninitialized-read
}

object Later extends App {
  def count = args.length
}
