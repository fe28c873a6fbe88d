abstract class Meter:
  def calibrate(): Unit
  calibrate()

class Voltmeter extends Meter:
  var offset: Int = 0
  def calibrate(): Unit = offset = 12 // expect: overwritten-write "The value that `calibrate` assigns to `offset` is lost"

class Ammeter extends Meter:
  var offset: Int = scala.compiletime.uninitialized
  def calibrate(): Unit = offset = 12

trait Logged extends Meter:
  var lastEntry: Option[String] = None
  def calibrate(): Unit = lastEntry = Some("calibrated") // expect: overwritten-write

class Ohmmeter extends Logged

// These writes store what the initializers store, so nothing is lost.
class Stopwatch extends Meter:
  var elapsed = 0L
  var laps: List[Long] = Nil
  var best: Option[Long] = None
  var names = Map.empty[Int, String]
  def calibrate(): Unit =
    elapsed = 0
    laps = Nil
    best = None
    names = Map.empty

class Ledger:
  load()
  var owner: String = null
  private def load(): Unit = owner = "bank" // expect: overwritten-write "Move `owner` above"

class Journal:
  var owner: String = null
  load()
  private def load(): Unit = owner = "bank"

// The initializer's result is what the method has stored.
class Cursor(lines: Iterator[String]):
  var current: String = advance()
  def advance(): String =
    current = lines.next()
    current // expect strict: uninitialized-read

// One mistake is one finding.
class Basket:
  add("bread")
  var items: List[String] = Nil
  def add(item: String): Unit = items = item :: items // expect: uninitialized-read
