import scala.annotation.static

class Tides
object Tides:
  @static val heights: Array[Int] = new Array[Int](hours)
  def hours: Int = 24
  heights(6) = 3 // expect: uninitialized-read "`heights` is still null"

// A by-name argument is a method of the object, so it starts the object too.
class Board
object Board:
  @static private val ranks = Array.fill(8)(0L)
  ranks(0) = 255L // expect: uninitialized-read "`ranks` is still null"

// This initializer does not need the object.
class Squares
object Squares:
  @static val table = Array(0, 1, 4)
  table(0) = 9

// The object is complete before the static initializer reads its field.
class Banner
object Banner:
  @static val shout: String = text + "!"
  val text: String = "hi".trim

class Stamp
object Stamp:
  @static val label: String = "No. " + serial // expect: uninitialized-read "`serial` is still null"
  println(label)
  val serial: String = "7".trim

class Pair
object Pair:
  @static val first: String = second // expect: uninitialized-read "`second`"
  @static val second: String = "b".trim

// Reading a static field does not start the object, so this is no cycle.
class Codes
object Codes:
  @static val prefix: String = "c".trim
  val usual: String = Catalogue.first

object Catalogue:
  val first: String = Codes.prefix + 1
