package app

trait Host { def name: String; val size: Int = name.length }
object Clock { val zone: String = Settings.zone } // expect: init-cycle
