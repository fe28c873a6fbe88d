class Worker extends Thread:
  val own = getThreadGroup // expect: unsafe-escape
  val job = "x"
