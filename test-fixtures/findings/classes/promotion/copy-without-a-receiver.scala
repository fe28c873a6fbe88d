case class Style(bold: Boolean):
  def plain = copy(bold = false)
  val isPlain = plain.bold == bold
