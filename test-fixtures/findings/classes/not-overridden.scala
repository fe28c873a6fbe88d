class Runner:
  def now(action: => Unit): Unit = action

class Race(runner: Runner):
  runner.now(println(lanes.size)) // expect default: uninitialized-read // expect strict: unsafe-escape
  val lanes = List(1, 2)

class Starter:
  def now(action: => Unit): Unit = action

class IdleStarter extends Starter:
  override def now(action: => Unit): Unit = ()

class Heat(starter: Starter):
  starter.now(println(lanes.size)) // expect: unsafe-escape
  val lanes = List(1, 2)
