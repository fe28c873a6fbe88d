package app

abstract class Platform { def name: String }
class Browser(to: String) extends Platform { val name: String = to }

object Paths { val home: String = Settings.user }
object Settings { val user: String = "guest".trim }
