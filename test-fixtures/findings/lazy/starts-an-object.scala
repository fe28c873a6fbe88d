object Menu { lazy val heading: String = Cafe.name }
object Cafe { val name = "corner"; val poster: String = Menu.heading } // expect: lazy-cycle "`heading`"
