enum Coin(val cents: Int):
  case Small extends Coin(5)
  case Large extends Coin(50)

  val label: String = unit + cents // fix: Move `unit` above `label`; Make `unit` a lazy val; Make `unit` a def; Suppress
  val unit: String = "Rp. ".trim

// The cases are made before the companion's vals, and no val can be moved above them.
enum Lane(val limit: Int):
  case Urban extends Lane(Lane.town) // fix: Suppress

object Lane:
  var town: Int = 30
