trait Themed:
  object Theme:
    lazy val colour: String = Site.Theme.colour // expect: lazy-cycle "`colour`"

object Site extends Themed

class Hall:
  object Door { val width: Int = frame }
  def frame: Int = Door.width // expect: lazy-cycle "waits for itself"
