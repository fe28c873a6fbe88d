// `safe` and `parametric` hold even under --strict; `unknown` is a note.
object Colour extends Enumeration:
  val Red, Green = Value
  val Blue = Value("blue")
  val all = values

class Plain(n: Int):
  val same = this eq null
  val boxed = Some(this)
  val parser = Parsers.lazily(size) // expect: unsafe-escape
  val size = n
