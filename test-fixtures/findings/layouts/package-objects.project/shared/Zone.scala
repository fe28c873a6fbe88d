// Each platform's package object supplies the implicit, and each `Clock` gets its own.
package app

class Zone(val id: String)
object Zone { def show(implicit zone: Zone): String = zone.id }
