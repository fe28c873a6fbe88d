class Wheel(cart: Cart) { val load = cart.capacity }
class Cart:
  val capacity = 400
  val wheel = new Wheel(this) // expect strict: cold-use
