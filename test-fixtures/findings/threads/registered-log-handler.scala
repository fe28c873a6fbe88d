// A logger runs its handlers on the thread that logs, also inside an initializer.
import java.util.logging.{Handler, LogRecord, Logger}

abstract class Sink extends Handler:
  def flush(): Unit = ()
  def close(): Unit = ()

class Stamping extends Sink:
  def publish(record: LogRecord): Unit = println(Shop.name + Depot.name + Quiet.name)

class Unused extends Sink:
  def publish(record: LogRecord): Unit = println(Shop.street)

object Shop:
  private val log = Logger.getLogger("town.shop")
  log.info("opening")
  val name = "a".trim // expect: uninitialized-read "`name`"
  val street = "b".trim

object Depot:
  Logger.getLogger("harbour").warning("no handler hears this logger")
  val name = "c".trim

object Quiet:
  Logger.getLogger("town").fine("below the usual level")
  val name = "d".trim

object Later:
  private val log = Logger.getLogger("later")
  log.info("its handler is installed only by a method of this object")
  val name = "e".trim
  def install() = log.addHandler(new Sink { def publish(record: LogRecord) = println(name) })

@main def start() = Logger.getLogger("town").addHandler(new Stamping)
