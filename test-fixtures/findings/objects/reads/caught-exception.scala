class Failure extends Exception { def code = Runner.status }
object Runner:
  val result = try throw new Failure catch case failure: Failure => failure.code
  val status = 1 // expect: uninitialized-read "`status` above `result`"
