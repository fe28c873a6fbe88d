import com.codahale.metrics.{Gauge, MetricRegistry}
import com.twitter.finagle.stats.StatsReceiver
import io.micrometer.core.instrument
import io.reactivex.rxjava3.subjects.BehaviorSubject
import java.util.concurrent.atomic.AtomicInteger

class Gate(stats: StatsReceiver):
  private val gauge = stats.addGauge("queue") { waiting.floatValue } // expect default: uninitialized-read "`waiting` is still null" // expect strict: unsafe-escape
  private val waiting = new AtomicInteger

class OrderlyGate(stats: StatsReceiver):
  private val waiting = new AtomicInteger
  private val gauge = stats.addGauge("queue") { waiting.floatValue }
  private val opened = stats.counter("opened")

class Lift(registry: MetricRegistry):
  registry.register("floor", new Gauge[Int] { def getValue: Int = floor.get }) // expect default: uninitialized-read as warning // expect strict: unsafe-escape
  private val floor = new AtomicInteger

class Escalator(registry: instrument.MeterRegistry):
  instrument.Gauge.builder("riders", () => riders.get).tag("way", "up").register(registry) // expect default: uninitialized-read // expect strict: unsafe-escape
  private val riders = new AtomicInteger

class Display:
  private val floors = BehaviorSubject.createDefault(0)
  floors.subscribe(floor => shown.set(floor)) // expect default: uninitialized-read as warning // expect strict: unsafe-escape
  private val shown = new AtomicInteger

// This subject may have no value yet.
class RemoteDisplay(floors: BehaviorSubject[Int]):
  floors.subscribe(floor => shown.set(floor)) // expect strict: unsafe-escape
  private val shown = new AtomicInteger

// The class of `meter.gaugeBuilder(…)` is not known, so the method's name has to do.
class Boiler(meter: io.opentelemetry.api.metrics.Meter):
  meter.gaugeBuilder("heat").buildWithCallback(_.record(heat.get)) // expect default: uninitialized-read as warning // expect strict: unsafe-escape
  private val heat = new AtomicInteger

// A reporter's thread cannot enter a global object before it is initialized.
object Lobby:
  private val registry = new MetricRegistry
  registry.registerGauge("guests", () => guests.get)
  private val guests = new AtomicInteger

// Nobody else has this registry yet, so nothing can sample it.
class Stairs:
  val registry: MetricRegistry = new MetricRegistry()
  registry.register("steps", new Gauge[Int] { def getValue: Int = steps.get }) // expect strict: unsafe-escape
  private val steps = new AtomicInteger
