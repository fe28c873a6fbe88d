package app

abstract class Platform { def name: String; val size: Int = name.length }

// With js/'s objects of these names, each would seem to be in a cycle.
object Paths { val home: String = "/".trim }
object Settings { val user: String = Paths.home }
