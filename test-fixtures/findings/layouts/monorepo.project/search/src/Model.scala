package model

object Config { val size: Int = "1".toInt }
object Registry { val first: Int = Config.size }

object Report { val main = Main; def apply(size: Int): Int = size }

object User {
  val guest: Int = Index.size
  def apply(name: String): Int = guest
}
