import scala.collection.mutable

class Siren:
  private var handler: () => Unit = () => ()
  def onAlarm(action: () => Unit): Unit = handler = action
  def sound(): Unit = handler()

class Station:
  private val siren = new Siren
  siren.onAlarm(() => println(crew.size)) // expect default: uninitialized-read "`crew` is still null" // expect strict: unsafe-escape
  siren.sound()
  private val crew = List("Ada").map(_.trim)

// Another siren sounds, so the callback does not run.
class Depot:
  private val inner = new Siren
  private val outer = new Siren
  inner.onAlarm(() => println(crew.size)) // expect strict: unsafe-escape
  outer.sound()
  private val crew = List("Ada").map(_.trim) // expect default: unsafe-escape

// The siren sounds before it has the callback.
class Yard:
  private val siren = new Siren
  siren.sound()
  siren.onAlarm(() => println(crew.size)) // expect strict: unsafe-escape
  private val crew = List("Ada").map(_.trim) // expect default: unsafe-escape

class Checkout:
  private val steps = mutable.ListBuffer[() => Int]()
  steps += (() => prices.sum) // expect default: uninitialized-read // expect strict: unsafe-escape
  val total: Int = steps.map(step => step()).sum
  private val prices = Vector(3, 5)

trait Valve:
  def flow(): Int

class Boiler:
  private val valves = new Array[Valve](1)
  valves(0) = new Valve { def flow(): Int = limits.head } // expect default: uninitialized-read // expect strict: unsafe-escape
  println(valves(0).flow())
  private val limits = Vector(3, 5)

class Label:
  var owner: Shelf = null
  def text: String = owner.title

class Shelf:
  val label = new Label
  label.owner = this // expect strict: unsafe-escape
  println(label.text)
  val title: String = "Jam".trim // expect default: uninitialized-read

class Timer:
  var action: () => Unit = () => ()
  action = () => println(period.abs) // expect default: uninitialized-read // expect strict: unsafe-escape
  action()
  val period: BigInt = BigInt(5)

class Watchdog(val kennel: Kennel):
  def wake(): Unit = ()

// The var is read back after it has been assigned.
class Kennel:
  var dog: Watchdog = replace()
  private def replace(): Watchdog =
    dog = new Watchdog(this) // expect strict: unsafe-escape
    dog.wake() // expect strict: uninitialized-read
    dog
  val size: Int = { println(this); "3".toInt } // expect strict: unsafe-escape
