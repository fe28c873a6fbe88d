//> using scala 2.13
object Copy extends App {
  val source = args(0)
}

trait Job extends App {
  val options = args.toList
}

object Nightly extends Job // expect: uninitialized-read "the body of `Job`"
