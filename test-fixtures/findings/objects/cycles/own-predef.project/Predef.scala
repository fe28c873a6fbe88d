package scala

class TextOps(text: String):
  def toInt: Int = 1

object Predef:
  scala.`package` // expect: init-cycle "`Predef`"
  implicit def textOps(text: String): TextOps = new TextOps(text)
