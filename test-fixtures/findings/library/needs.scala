// `needs` and `summons`: a library method's implicit argument is read where the call is.
import scala.concurrent.{ExecutionContext, ExecutionContextExecutor, Future}

class Job(val rank: Int)

class Jobs(all: List[Job]):
  val sorted = all.sorted // expect: uninitialized-read "`byRank`"
  val explicit = all.sorted(Ordering.by[Job, Int](_.rank))
  val numbers = all.sortBy(_.rank)
  val summoned = implicitly[Ordering[Job]] // expect: uninitialized-read "`byRank`"
  implicit val byRank: Ordering[Job] = Ordering.by(_.rank)

class Service(pool: ExecutionContextExecutor):
  val first = Future(1) // expect: uninitialized-read "`context`"
  val second = first.map(_ + 1) // expect: uninitialized-read "`context`"
  val own = Future(2)(pool)
  val written = Future(3)(context) // expect: uninitialized-read "`context`"
  implicit val context: ExecutionContextExecutor = pool
