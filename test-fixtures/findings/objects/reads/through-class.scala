class Stamp { def text = Office.name }
object Office:
  val first = new Stamp().text
  val name = "post" // expect: uninitialized-read "`name` above `first`"
  val second = new Stamp().text
