trait Plugin { def id: String; val key = id.toUpperCase }
object Spell extends Plugin { val id = "spell" } // expect: uninitialized-read "`id`"
