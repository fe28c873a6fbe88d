class Router:
  val route: PartialFunction[Int, Int] = { case 1 => port } // expect: uninitialized-read "`port` above `first`"
  val first = route(1)
  val port = 80
