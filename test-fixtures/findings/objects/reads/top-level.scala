val day = hours(24)
def hours(n: Int) = n * minutes // expect: uninitialized-read "`minutes` above `day`"
val minutes = 60
