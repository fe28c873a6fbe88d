package model

case class User(name: String) {
  val initial: Char = title.head // expect: uninitialized-read
  val title: String = name.trim
}

object Config { val admin: User = Registry.first }
object Registry { val first: User = null }
class Report(size: Int)
