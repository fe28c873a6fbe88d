class Probe { def run() = Sensor.level }
object Lab { val probe = new Probe; val level = 3 }
object Bench { val reading: Int = Lab.probe.run() } // expect: init-cycle
object Sensor { val level: Int = Bench.reading }
