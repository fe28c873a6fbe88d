enum Coin(val cents: Int):
  case Small extends Coin(5)
  case Large extends Coin(50)

  val label: String = unit + cents // fix: Move `unit` above `label`; Make `unit` a lazy val; Make `unit` a def; Suppress
  val unit: String = "Rp. ".trim
