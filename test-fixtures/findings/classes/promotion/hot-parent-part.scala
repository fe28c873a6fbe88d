class Plain { class Part; def self = this }
class Garden(sink: AnyRef => Unit):
  class Bed extends Plain
  sink(new Bed)
  val length = 8
