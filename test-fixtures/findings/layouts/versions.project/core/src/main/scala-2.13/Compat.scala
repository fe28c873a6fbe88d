package units

trait Compat { def base: Int; val twice: Int = base * 2 }
