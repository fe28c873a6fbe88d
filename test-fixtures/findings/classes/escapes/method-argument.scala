object Registry { def add(member: Club): Unit = println(member.name) }
class Club:
  Registry.add(this) // expect strict: unsafe-escape
  val name = "chess" // expect default: uninitialized-read "`name`"
  Registry.add(this)
