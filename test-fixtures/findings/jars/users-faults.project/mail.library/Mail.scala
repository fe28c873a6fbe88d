package mail

trait Stamped { def price: Int; val total: Int = price + 1 }
trait Priced { val price: Int = "3".toInt }

abstract class Letter {
  val heading: String = greeting()
  val sender: String = "me".trim
  def greeting(): String = "Hello"
  def signed(): String = sender
}

abstract class Tracked { Unknown.register(this) }
