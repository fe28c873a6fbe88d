//> using scala 2.13.16

// Each class or object whose name ends in `Probe` hands a callback to a library, or has a field injected.
// `Main` constructs it and prints whether it found a field null. CallbackEntriesTest compares that with the warnings.
//
// `sample` stands for a reporter's thread, which may read the registry at any moment. safeinit cannot
// see what `sample` does, so a warning can only come from the table's line for the registration.

import com.codahale.metrics.{Gauge, MetricRegistry}
import com.twitter.finagle.stats.{InMemoryStatsReceiver, StatsReceiver}
import com.twitter.util.{Event, Var}
import com.yammer.metrics.{core => yammer}
import io.micrometer.core.instrument
import io.opentelemetry.api.metrics.Meter
import io.opentelemetry.sdk.metrics.SdkMeterProvider
import io.opentelemetry.sdk.testing.exporter.InMemoryMetricReader
import io.prometheus.metrics.core.metrics.GaugeWithCallback
import io.prometheus.metrics.model.registry.PrometheusRegistry
import io.reactivex.rxjava3.subjects.BehaviorSubject
import java.util.concurrent.TimeUnit
import nl.grons.metrics4.scala.{MetricBuilder, MetricName}
import org.apache.kafka.common.metrics.{Measurable, MetricConfig, Metrics}
import org.springframework.beans.factory.annotation.{Autowired, Value}
import org.springframework.context.annotation.AnnotationConfigApplicationContext
import scala.concurrent.duration.FiniteDuration

// ---- Gauges

class DropwizardRegisterProbe(registry: MetricRegistry, sample: Runnable) {
  registry.register("g", new Gauge[Int] { def getValue: Int = Reads.of(late) })
  sample.run()
  val late = "late".trim
}

class DropwizardRegisterGaugeProbe(registry: MetricRegistry, sample: Runnable) {
  registry.registerGauge[Int]("g", () => Reads.of(late))
  sample.run()
  val late = "late".trim
}

class DropwizardOrderlyProbe(registry: MetricRegistry, sample: Runnable) {
  val early = "early".trim
  registry.registerGauge[Int]("g", () => Reads.of(early))
  sample.run()
}

class YammerProbe(registry: yammer.MetricsRegistry, sample: Runnable) {
  registry.newGauge(classOf[String], "g", new yammer.Gauge[Int] { def value: Int = Reads.of(late) })
  sample.run()
  val late = "late".trim
}

class YammerDefaultRegistryProbe(sample: Runnable) {
  com.yammer.metrics.Metrics.newGauge(classOf[String], "g", new yammer.Gauge[Int] { def value: Int = Reads.of(late) })
  sample.run()
  val late = "late".trim
}

class TwitterAddGaugeProbe(stats: StatsReceiver, sample: Runnable) {
  val gauge = stats.addGauge("g") { Reads.of(late).toFloat }
  sample.run()
  val late = "late".trim
  gauge.remove()
}

class TwitterProvideGaugeProbe(stats: StatsReceiver, sample: Runnable) {
  stats.provideGauge("g") { Reads.of(late).toFloat }
  sample.run()
  val late = "late".trim
}

class MetricsScalaGaugeProbe(metrics: MetricBuilder, sample: Runnable) {
  metrics.gauge("g") { Reads.of(late) }
  sample.run()
  val late = "late".trim
}

class MetricsScalaCachedGaugeProbe(metrics: MetricBuilder, timeout: FiniteDuration, sample: Runnable) {
  metrics.cachedGauge("g", timeout) { Reads.of(late) }
  sample.run()
  val late = "late".trim
}

class OpenTelemetryDoubleProbe(meter: Meter, sample: Runnable) {
  meter.gaugeBuilder("g").buildWithCallback(measurement => measurement.record(Reads.of(late).toDouble))
  sample.run()
  val late = "late".trim
}

class OpenTelemetryLongProbe(meter: Meter, sample: Runnable) {
  meter.gaugeBuilder("g").ofLongs().buildWithCallback(measurement => measurement.record(Reads.of(late).toLong))
  sample.run()
  val late = "late".trim
}

class OpenTelemetryCounterProbe(meter: Meter, sample: Runnable) {
  meter.counterBuilder("c").buildWithCallback(measurement => measurement.record(Reads.of(late).toLong))
  sample.run()
  val late = "late".trim
}

class OpenTelemetryDoubleCounterProbe(meter: Meter, sample: Runnable) {
  meter.counterBuilder("c").ofDoubles().buildWithCallback(measurement => measurement.record(Reads.of(late).toDouble))
  sample.run()
  val late = "late".trim
}

class OpenTelemetryUpDownProbe(meter: Meter, sample: Runnable) {
  meter.upDownCounterBuilder("c").buildWithCallback(measurement => measurement.record(Reads.of(late).toLong))
  sample.run()
  val late = "late".trim
}

class OpenTelemetryDoubleUpDownProbe(meter: Meter, sample: Runnable) {
  meter.upDownCounterBuilder("c").ofDoubles().buildWithCallback(measurement => measurement.record(Reads.of(late).toDouble))
  sample.run()
  val late = "late".trim
}

class MicrometerProbe(registry: instrument.MeterRegistry, sample: Runnable) {
  instrument.Gauge
    .builder("g", () => Int.box(Reads.of(late)))
    .tag("a", "1")
    .tags("b", "2")
    .description("d")
    .baseUnit("u")
    .strongReference(true)
    .register(registry)
  sample.run()
  val late = "late".trim
}

class MicrometerRegisteredLastProbe(registry: instrument.MeterRegistry, sample: Runnable) {
  val builder = instrument.Gauge.builder("g", () => Int.box(Reads.of(late)))
  sample.run()
  val late = "late".trim
  builder.register(registry)
}

class PrometheusProbe(registry: PrometheusRegistry, sample: Runnable) {
  GaugeWithCallback
    .builder()
    .name("g")
    .callback(gauge => gauge.call(Reads.of(late).toDouble, "1"))
    .help("h")
    .labelNames("a")
    .register(registry)
  sample.run()
  val late = "late".trim
}

class KafkaProbe(metrics: Metrics, sample: Runnable) {
  metrics.addMetric(
    metrics.metricName("g", "group"),
    new Measurable { def measure(config: MetricConfig, now: Long): Double = Reads.of(late).toDouble })
  sample.run()
  val late = "late".trim
}

// ---- Listeners

// Whether this subject has a value is not known here, and `Main` passes one that has none.
class GivenBehaviorSubjectProbe(subject: BehaviorSubject[String]) {
  subject.subscribe((_: String) => Reads.of(late))
  val late = "late".trim
}

class OwnBehaviorSubjectProbe {
  val subject = BehaviorSubject.createDefault("first")
  subject.subscribe((_: String) => Reads.of(late))
  val late = "late".trim
}

// The listener runs on the calling thread, so the lock of an object's initializer does not hold it back.
object GlobalBehaviorSubjectProbe {
  val subject = BehaviorSubject.createDefault("first")
  subject.subscribe((_: String) => Reads.of(late))
  val late = "late".trim
}

class EmptyBehaviorSubjectProbe {
  val subject: BehaviorSubject[String] = BehaviorSubject.create[String]()
  subject.subscribe((_: String) => Reads.of(late))
  val late = "late".trim
}

class TwitterVarProbe(setting: Var[Int]) {
  setting.changes.respond(_ => Reads.of(late))
  val late = "late".trim
}

class TwitterEventProbe(event: Event[Int]) {
  event.respond(_ => Reads.of(late))
  val late = "late".trim
}

// ---- Injection

class GuiceProbe {
  @com.google.inject.Inject var injected: String = _
  Reads.of(injected)
}

class GuiceByItselfProbe(injector: com.google.inject.Injector) {
  @com.google.inject.Inject var injected: String = _
  injector.injectMembers(this)
  Reads.of(injected)
}

class SpringAutowiredProbe {
  @Autowired var injected: String = _
  Reads.of(injected)
}

class SpringResourceProbe {
  @jakarta.annotation.Resource var injected: String = _
  Reads.of(injected)
}

class SpringValueProbe {
  @Value("text") var injected: String = _
  Reads.of(injected)
}

// ---- The run

object Reads {
  var foundNull = false
  def of(field: String): Int = { foundNull ||= field == null; 1 }
}

object Main {
  def main(arguments: Array[String]): Unit = {
    dropwizard(new DropwizardRegisterProbe(_, _))
    dropwizard(new DropwizardRegisterGaugeProbe(_, _))
    dropwizard(new DropwizardOrderlyProbe(_, _))
    report { val registry = new yammer.MetricsRegistry; new YammerProbe(registry, sampler(registry)) }
    report(new YammerDefaultRegistryProbe(sampler(com.yammer.metrics.Metrics.defaultRegistry)))
    twitter(new TwitterAddGaugeProbe(_, _))
    twitter(new TwitterProvideGaugeProbe(_, _))
    metricsScala(new MetricsScalaGaugeProbe(_, _))
    metricsScala(new MetricsScalaCachedGaugeProbe(_, FiniteDuration(1, TimeUnit.HOURS), _))
    openTelemetry(new OpenTelemetryDoubleProbe(_, _))
    openTelemetry(new OpenTelemetryLongProbe(_, _))
    openTelemetry(new OpenTelemetryCounterProbe(_, _))
    openTelemetry(new OpenTelemetryDoubleCounterProbe(_, _))
    openTelemetry(new OpenTelemetryUpDownProbe(_, _))
    openTelemetry(new OpenTelemetryDoubleUpDownProbe(_, _))
    micrometer(new MicrometerProbe(_, _))
    micrometer(new MicrometerRegisteredLastProbe(_, _))
    report { val registry = new PrometheusRegistry; new PrometheusProbe(registry, () => registry.scrape()) }
    report { val metrics = new Metrics; new KafkaProbe(metrics, () => metrics.metrics.values.forEach(_.metricValue)) }

    report(new GivenBehaviorSubjectProbe(BehaviorSubject.create[String]()))
    report(new OwnBehaviorSubjectProbe)
    report(GlobalBehaviorSubjectProbe)
    report(new EmptyBehaviorSubjectProbe)
    report(new TwitterVarProbe(Var(1)))
    report(new TwitterEventProbe(Event[Int]()))

    val injector = com.google.inject.Guice.createInjector()
    report(injector.getInstance(classOf[GuiceProbe]).ensuring(_.injected != null))
    report(new GuiceByItselfProbe(injector))
    report(bean(classOf[SpringAutowiredProbe]).ensuring(_.injected != null))
    report(bean(classOf[SpringResourceProbe]).ensuring(_.injected != null))
    report(bean(classOf[SpringValueProbe]).ensuring(_.injected != null))
  }

  def report(construct: => AnyRef): Unit = {
    Reads.foundNull = false
    val name = construct.getClass.getName.stripSuffix("$")
    println("probe " + name + " " + Reads.foundNull)
  }

  def dropwizard(construct: (MetricRegistry, Runnable) => AnyRef): Unit = {
    val registry = new MetricRegistry
    report(construct(registry, () => registry.getGauges.values.forEach(_.getValue)))
  }

  def metricsScala(construct: (MetricBuilder, Runnable) => AnyRef): Unit =
    dropwizard((registry, sample) => construct(new MetricBuilder(MetricName("m"), registry), sample))

  def sampler(registry: yammer.MetricsRegistry): Runnable =
    () => registry.allMetrics.values.forEach(_.asInstanceOf[yammer.Gauge[Int]].value)

  def twitter(construct: (StatsReceiver, Runnable) => AnyRef): Unit = {
    val stats = new InMemoryStatsReceiver
    report(construct(stats, () => stats.gauges.values.foreach(_.apply())))
  }

  def openTelemetry(construct: (Meter, Runnable) => AnyRef): Unit = {
    val reader = InMemoryMetricReader.create()
    val meter = SdkMeterProvider.builder().registerMetricReader(reader).build().get("m")
    report(construct(meter, () => reader.collectAllMetrics()))
  }

  def micrometer(construct: (instrument.MeterRegistry, Runnable) => AnyRef): Unit = {
    val registry = new instrument.simple.SimpleMeterRegistry
    report(construct(registry, () => registry.getMeters.forEach(_.asInstanceOf[instrument.Gauge].value)))
  }

  def bean[T](cls: Class[T]): T = {
    val context = new AnnotationConfigApplicationContext
    context.getBeanFactory.registerSingleton("injected", "text")
    context.register(cls)
    context.refresh()
    context.getBean(cls)
  }
}
