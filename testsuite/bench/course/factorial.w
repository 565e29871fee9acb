// The factorial, with nothing to spare.
var f
input n
f = 1
while n > 1 {
    f = f * n
    n--
}
print(f)
