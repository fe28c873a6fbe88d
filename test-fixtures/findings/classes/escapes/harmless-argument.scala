object Registry { def add(member: Club): Unit = println(member.name) }
class Club:
  val name = "chess"
  Registry.add(this) // expect strict: unsafe-escape
  val fee = 5
