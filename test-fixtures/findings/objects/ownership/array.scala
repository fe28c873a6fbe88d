object Tables { val squares = Array(0, 1, 4) }
object User:
  val count = Tables.squares.length
  val four = Tables.squares(2) // expect: foreign-mutable-state
  Tables.squares(0) = 1 // expect: foreign-mutable-state
