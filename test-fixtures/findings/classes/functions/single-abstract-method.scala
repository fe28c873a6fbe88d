trait Task { def run(): Int; def twice = run() + run() }
class Worker:
  val task: Task = () => load // expect: uninitialized-read "`load` above `done`"
  val done = task.twice
  val load = 7
