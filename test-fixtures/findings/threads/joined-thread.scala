object Loader:
  val path = "data"
  val worker = new Thread { override def run() = println(path) }
  worker.start()
  worker.join() // expect: init-wait
