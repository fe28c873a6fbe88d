class Formatter:
  def format(invoice: Invoice): String = invoice.text
  def heading(invoice: Invoice): String = "invoice"

object Formatters:
  val plain: Formatter = make()
  def make(): Formatter = new Formatter

class Invoice:
  val formatter: Formatter = Formatters.plain
  lazy val text: String = formatter.format(this) // expect: lazy-cycle "`text`"
  lazy val title: String = formatter.heading(this)
