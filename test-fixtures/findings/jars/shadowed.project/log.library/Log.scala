package log

trait Sink { def name: String; val size: Int = name.length }

object Console { val level: Int = Defaults.level }
object Defaults { val level: Int = "1".toInt }
