class Cell(val next: Cell) { lazy val length: Int = next.length + 1 }
