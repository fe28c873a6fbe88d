//> using scala 2.13
object Import extends App {
  println(Loader.ready) // expect: init-cycle "`folder` is still null"
  val folder: String = "in".trim
}

object Loader {
  val ready: Boolean = Paths.input.nonEmpty
}

object Paths {
  val input: String = Import.folder + "/"
}
