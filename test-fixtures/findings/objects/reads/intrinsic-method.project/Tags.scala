package scala
object Tags { val text = classOf[String] }
