// The launcher checks this file once, to learn which classes a check loads, and archives those for
// a faster start. So it uses much of the language, and has faults on purpose.
package sample
package shop

import scala.annotation.{nowarn, tailrec}
import scala.collection.mutable.{ArrayBuffer => Buffer, _}
import Prices.*

type Lookup[K] = K => Option[(Int, String)]

enum Size(val litres: Int):
  case Small extends Size(1)
  case Large extends Size(Prices.base * 2)
  case Custom(n: Int) extends Size(n)

trait Show[-A]:
  def show(value: A): String

given Show[Int] with
  def show(value: Int): String = value.toString

extension [A](value: A)(using shower: Show[A]) def shown: String = shower.show(value)

final case class Item(name: String, count: Int = 1, tags: String*)

sealed trait Shelf[+A <: AnyRef] { self: Audited =>
  type Key >: Null
  def capacity: Int
  protected[shop] val slots: Array[Int] = new Array[Int](capacity)
  def describe: String = s"$capacity slots, ${slots.length} free"
}

trait Audited {
  private var entries: List[String] = Nil
  var last: String = _
  def log(entry: => String): Unit = entries ::= entry
}

abstract class Room(val name: String) extends Audited {
  def this() = this("room")
  def describeRoom(): String = name
  log(describeRoom())
}

class Store(owner: String)(implicit order: Ordering[Item]) extends Room with Shelf[Item]:
  export stock.size
  class Door { val sign = name + 'x' }

  val stock = Buffer.empty[Item]
  val door = new Door
  val (low, high) = (0L, 9.5)
  lazy val total: Int = stock.map(_.count).foldLeft(0)(_ + _)
  val task = new Runnable { def run(): Unit = println(total) }
  val pairs = for { item <- stock; n = item.count if n > 0; tag <- item.tags } yield tag -> n
  val report = () => <p id={owner}>{describe}</p>
  Registry.add(this)
  External.register(this, retries = 3)
  stock.foreach { case item @ Item(_, 1 | 2, _*) => log(item.name); case _ => }
  val state = try classify(Item("tea", count = 2)) catch { case e: Exception => throw e } finally log("end")
  val capacity: Int = high.toInt.shown.length

  override def describeRoom(): String = super.describeRoom() + owner
  inline def twice(inline n: Int): Int = n + n

  private def classify(value: Any): Int =
    @tailrec def count(n: Int): Int = if n <= 0 then 0 else count(n - 1)
    var i = 0
    while i < 3 && !slots.isEmpty do
      slots(i) = twice(i)
      i += 1
    if (value == null) return -1
    (value: @unchecked) match
      case Item(name, n, rest*) if n > 1 => count(n)
      case (a, b) :: Nil                 => value.asInstanceOf[List[? <: Int]].head
      case _: (Int | String)             => total
  end classify

object Registry {
  implicit val byName: Ordering[Item] = Ordering.by((item: Item) => item.name)
  implicit class Counted(n: Int) { def items: Item = Item("some", n) }
  private val rooms = Buffer[Room]()
  def add(room: Room): Unit = rooms += room
  @nowarn val first = new Store("nobody")
  val some = 3.items // safeinit: ignore init-cycle
}

object Prices:
  final val Rate = 7
  val base: Int = Size.Small.litres + Rate
  lazy val loop: Int = loop + 1
