//> using scala 2.12
class Sign(owner: String) { final val text = "open" }

// Scala 2.12 keeps only the constant, so `owner` is never read.
class Shop {
  val notice: String = new Sign(owner).text
  val owner: String = "Ada".trim
}
