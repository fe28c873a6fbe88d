object Loader:
  new Thread(() => println(path)).start()
  val path = "data"
