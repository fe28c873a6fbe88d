// Code for all versions is read with the newest one's `Compat`.
package units

class Gram(n: Int) extends Compat { val base: Int = n }
