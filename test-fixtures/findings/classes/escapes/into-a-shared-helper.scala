class Printer:
  def label(jar: Jar): String = jar.content
  def weight(jar: Jar): Int = jar.grams

object Printer:
  val shared = new Printer

class Jar:
  val grams = "3".toInt
  val weight = Printer.shared.weight(this) // expect strict: unsafe-escape
  val label = Printer.shared.label(this) // expect strict: unsafe-escape
  val content = "plums".trim // expect default: uninitialized-read "`content`"
