abstract class Node:
  def position: Int = binder
  lazy val binder: Int = position
class Leaf extends Node { override def position = 1 }
