object Copy extends App {
  val source = args(0) // expect default: uninitialized-read "which version" as info; expect strict: uninitialized-read
}
