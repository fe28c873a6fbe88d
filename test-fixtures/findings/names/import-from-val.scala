import java.util.Properties

class Settings:
  val port = "80".trim
  final val Retries = 3

class Server:
  import settings.*
  val attempts = Retries
  val address = ":" + port // expect: uninitialized-read "`settings`"
  val settings: Settings = new Settings

class Client:
  import properties.*
  val host = getProperty("host") // expect: uninitialized-read "`properties`"
  val properties: Properties = new Properties

class Greeter:
  import name.toUpperCase
  val loud = toUpperCase() // expect: uninitialized-read "`name`"
  val name: String = "you".trim
