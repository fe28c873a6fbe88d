object Jobs:
  Scheduler.register(() => println(name)) // expect: unsafe-escape
  val name = "job"
