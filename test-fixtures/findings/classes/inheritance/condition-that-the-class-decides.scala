trait Cached
abstract class Page:
  def hasHeader: Boolean
  def header: String
  def isCached = this.isInstanceOf[Cached]
  if hasHeader && !isCached then println(header)
class Plain extends Page { def hasHeader = false; val header = "" } // expect strict: uninitialized-read "`header`"
class Stored extends Page with Cached { def hasHeader = true; val header = "a" } // expect strict: uninitialized-read "`header`"
class Fancy extends Page { def hasHeader = true; val header = "b" } // expect: uninitialized-read "`header`"
