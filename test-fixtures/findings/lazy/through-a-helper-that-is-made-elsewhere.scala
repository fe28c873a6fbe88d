class Formatter:
  def format(invoice: Invoice): String = invoice.text // expect: lazy-cycle "`text`"
  def heading(invoice: Invoice): String = "invoice"

object Formatters:
  val plain: Formatter = make()
  def make(): Formatter = new Formatter

class Invoice:
  val formatter: Formatter = Formatters.plain
  lazy val text: String = formatter.format(this)
  lazy val title: String = formatter.heading(this)
