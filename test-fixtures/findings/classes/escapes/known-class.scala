class Registry { def add(member: Club): Unit = println(member.fee) }
class Club:
  val registry = new Registry
  registry.add(this) // expect strict: unsafe-escape
  val fee = 5 // expect default: uninitialized-read "`fee`"
