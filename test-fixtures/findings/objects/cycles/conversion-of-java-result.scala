import scala.language.implicitConversions

class Word(text: String):
  def letters: Int = text.length

object Words:
  val first = Settings.width
  implicit def word(text: String): Word = new Word(text)

object Settings:
  import Words.word
  val width: Int = System.getProperty("path").split(":")(0).letters // expect: init-cycle

object Locales:
  import Texts.text
  import java.lang.System.*
  val width: Int = getProperty("user.language").letters // expect: init-cycle

object Texts:
  val first = Locales.width
  implicit def text(value: String): Word = new Word(value)
