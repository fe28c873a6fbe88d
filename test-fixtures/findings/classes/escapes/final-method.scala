class Registry { final def add(member: Club): Unit = println(member.fee) }
class Club(registry: Registry):
  registry.add(this) // expect strict: unsafe-escape
  val fee = 5 // expect default: uninitialized-read "`fee`"
