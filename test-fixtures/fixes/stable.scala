class Config:
  type Key
  def port: Int = 80

class Matched(n: Int):
  val big: Boolean = Limit > 9 // fix: Move `Limit` above `big`; Make `Limit` a lazy val; Suppress
  val Limit: Int = n
  def atLimit(k: Int): Boolean = k match
    case Limit => true
    case _ => false

// Only a final lazy val can be imported from, or be in a type.
class Imports:
  val url: Int = config.port // fix: Move `config` above `url`; Suppress
  val config: Config = new Config
  def next: Int =
    import config.*
    port + 1

class Typed:
  val url: Int = setup.port // fix: Move `setup` above `url`; Suppress
  val setup: Config = new Config
  def keys: List[setup.Key] = Nil

object Final:
  val url: Int = options.port // fix: Move `options` above `url`; Make `options` a lazy val; Suppress
  val options: Config = new Config
  def next: Int =
    import options.*
    port + 1
