//> using scala 2.13
object Server extends App {
  val host: String = "depot".toUpperCase // expect: uninitialized-read "in a run of `Check`"
  lazy val port: Int = "80".toInt
  // Only this run reaches `Banner`, and `motto` is assigned by then.
  val motto: String = "open".trim
  println(Banner.text)
}

object Banner {
  val text: String = Server.motto + "!"
}

object Probe {
  val target: String = Server.host + ":" + Server.port
}

object Check {
  def main(args: Array[String]): Unit = println(Probe.target)
}

object Launcher {
  def main(args: Array[String]): Unit = {
    val thread = new Thread(() => Server.main(args))
    thread.start()
    thread.join()
    println(Server.motto)
  }
}

object Shell extends App {
  val prompt: String = "> ".trim
  Editor.main(args)
}

// It is launched by `Shell`, and not alone.
object Editor {
  def main(args: Array[String]): Unit = println(Shell.prompt)
}
