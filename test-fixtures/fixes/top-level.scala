val greeting: String = "Hello, " + person // fix: Move `person` above `greeting`; Make `person` a lazy val; Make `person` a def; Suppress
def shout: String = greeting.toUpperCase
val person: String = " you ".trim
