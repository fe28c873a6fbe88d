package app

object Start { val where: String = Paths.home + Settings.user }
