class Bell:
  inline def later(inline body: Int): () => Int = () => body
  inline def now(inline body: Int): Int = body
  val ring = later(pitch)
  val rung = now(pitch) // expect: uninitialized-read "`pitch` above `rung`"
  val pitch = 440
