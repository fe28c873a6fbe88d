class Beacon:
  val idle = new Thread(() => println(colour)) // expect strict: unsafe-escape
  new Thread(() => println(period)).start() // expect default: uninitialized-read "`period`"; expect strict: unsafe-escape
  val colour = "white"
  val period = 5
