class Page:
  val render: () => String = () => title // expect: lazy-cycle "`title`"
  lazy val title: String = render()

trait Form:
  def check: () => String = () => label // expect: lazy-cycle "`label`"
  lazy val label: String = check()

class Login extends Form
class Signup extends Form

// The function is only stored.
class Menu:
  val render: () => String = () => entry._1
  lazy val entry: (String, () => String) = ("home", render)
