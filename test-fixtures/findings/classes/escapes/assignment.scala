class Desk { var guest: AnyRef = null }
class Guest(desk: Desk):
  desk.guest = this // expect: unsafe-escape
  var self: AnyRef = null
  self = this // expect: unsafe-escape
  val title = "doctor"
