class Session
class Query()(implicit session: Session)
class Cursor(implicit session: Session)
class Store:
  implicit def current: Session = open
  val query = new Query()(new Session)
  val cursor = new Cursor()(using new Session)
  val open: Session = new Session
