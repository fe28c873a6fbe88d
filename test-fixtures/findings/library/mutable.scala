// `writes`, `fixed`, and the family `Mutable`: a mutable container has an owner.
import java.util.concurrent.atomic.AtomicInteger
import scala.collection.mutable

object Owner:
  val names = mutable.ListBuffer("a")
  val counter = new AtomicInteger(0)
  val bits = new java.util.BitSet()
  val slots = Array(1, 2)
  val frozen = List(1, 2)

object Visitor:
  Owner.names.clear() // expect: foreign-mutable-state "writes"
  val id = Owner.counter.incrementAndGet() // expect: foreign-mutable-state "writes"
  val empty = Owner.bits.isEmpty // expect: foreign-mutable-state "reads"
  val range = Owner.slots.indices
  val first = Owner.frozen.head
