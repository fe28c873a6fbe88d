// `shows`, `hashes`, `equates`, `orders` and `calls`.
import scala.collection.mutable

class Shown(n: Int):
  override def toString = "size " + size // expect default: uninitialized-read
  println(List(this)) // expect strict: unsafe-escape
  val size = n

class Hashed(n: Int):
  override def hashCode = size // expect default: uninitialized-read
  mutable.Set(this) // expect strict: unsafe-escape
  val size = n

class Equated(n: Int, others: List[Any]):
  override def equals(other: Any) = size > 0 // expect default: uninitialized-read
  others.indexOf(this) // expect strict: unsafe-escape
  val size = n

class Ranked(n: Int) extends Ordered[Ranked]:
  def compare(other: Ranked) = size // expect default: uninitialized-read
  List(this, this).sorted // expect strict: cold-use
  val size = n

class Failure(n: Int) extends Exception:
  override def getMessage = "size " + size // expect: uninitialized-read
  val text = toString
  val size = n

// A small immutable set hashes nothing.
class Stored(n: Int):
  override def hashCode = size
  val few = Set(this)
  val size = n
