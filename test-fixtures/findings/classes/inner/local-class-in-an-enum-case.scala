enum Task(val run: () => Int):
  case Count extends Task(() => { class Tally { val sum: Int = step; val step: Int = 1 }; 1 }) // expect: uninitialized-read "`step`"
object Task { val limit = 1 }
