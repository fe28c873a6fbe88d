package probes

object TRAIT_ASSIGNS_OVERRIDE {
  trait Named { val name: String = "plain"; val seen: String = name }
  class Fancy extends Named { override val name: String = "fancy" }

  def holds: Boolean = new Fancy().seen == "plain"
}
