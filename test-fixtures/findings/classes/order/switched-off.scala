object Switches:
  final val Verbose = false
class Probe:
  if Switches.Verbose then println(name)
  val name = "probe"
