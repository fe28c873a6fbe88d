class Seeker:
  def find(): Seeker = { if depth > 0 then return this; null } // expect strict: unsafe-escape
  def depth = 1
  val found = find().name // expect default: uninitialized-read "`name` above `found`"
  val name = "x"
