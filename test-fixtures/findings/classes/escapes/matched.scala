class Token:
  val kind = this match { case _: Word => 1; case _ => 0 } // expect strict: unsafe-escape
class Word extends Token
