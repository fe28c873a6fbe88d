package object app {
  implicit def zone: Zone = new Zone(Clock.now)
}
