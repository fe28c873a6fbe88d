class Limits { final val Most = 9 }
abstract class Part { val limits: Limits; val size = limits.Most }
class Wheel extends Part { val limits = new Limits }
