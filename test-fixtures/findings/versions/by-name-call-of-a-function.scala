//> using scala 2.13
class Button {
  def onClick(action: => String): () => String = () => action

  // Scala 2 passes `label` itself, which is still null.
  val click = onClick(label()) // expect: uninitialized-read "`label`"; expect strict: unsafe-escape
  val label: () => String = () => "ok"

  val hover = onClick(tip().trim) // expect strict: unsafe-escape
  val tip: () => String = () => "press"
}
