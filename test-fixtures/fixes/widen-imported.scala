import scala.language.experimental.modularity
import scala.annotation.init.widen

trait Greeting { def text(): String }
class Plain extends Greeting { def text(): String = "hello" }
class Signed extends Greeting { def text(): String = Door.sign }
class Card(val greeting: Greeting)
class Envelope(val card: Card)
object Door {
  val spare: Envelope = new Envelope(new Card(new Signed))
  val sign: String = this.read(new Envelope(new Card(new Plain))) // fix strict: Raise @widen on 2 arguments; Suppress
  def read(letter: Envelope): String = letter.card.greeting.text()
}
