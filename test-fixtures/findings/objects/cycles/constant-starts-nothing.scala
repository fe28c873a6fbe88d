object Limits { final val Most = 9; val buffer = Buffers.size }
object Buffers { val size = Limits.Most }
