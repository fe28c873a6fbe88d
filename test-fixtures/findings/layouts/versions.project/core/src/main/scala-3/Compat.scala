package units

trait Compat:
  def base: Int
  lazy val twice: Int = base * 2
