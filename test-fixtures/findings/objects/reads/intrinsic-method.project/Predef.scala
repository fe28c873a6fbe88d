package scala
object Predef:
  def classOf[T]: Class[T] = null
  val tags = Tags
