class Step { def run(): Int = 0 }
trait Timed extends Step { val start = 1; override def run() = super.run() + start }
trait Logged extends Step { def log: Int; override def run() = log }
class Job extends Logged with Timed:
  super[Timed].run()
  val log = 2 // expect: uninitialized-read "`log`"
