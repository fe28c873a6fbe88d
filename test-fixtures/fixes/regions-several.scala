trait Task { def run(): Int }
class Quick extends Task { def run(): Int = 1 }
class Sum extends Task { def run(): Int = Hooks.sum }
class Hook(var task: Task)

// Three hooks are run and two must not be, so it is those two that get regions.
object Hooks:
  val a = Hook(Quick())
  val b = Hook(Quick())
  val c = Hook(Quick())
  val d = Hook(Sum())
  val e = new Hook(Sum())
  val sum: Int = a.task.run() + b.task.run() + c.task.run() // fix: Add 2 regions to keep mutable objects apart; Suppress
