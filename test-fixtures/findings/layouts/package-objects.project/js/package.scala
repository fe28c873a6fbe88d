package object app {
  implicit def zone: Zone = new Zone("UTC")
}
