class Game:
  enum Piece(val worth: Int):
    case Pawn extends Piece(1)
    case Rook extends Piece(5)
    case Custom(n: Int) extends Piece(n)
  val start = Piece.Pawn
  val other = Piece.Custom(3)
  val turns = 0
