// Tabulates a polynomial and its slope.
var a, b, c, x, y, slope
input n
a = 2
b = 0
c = 1
x = 0
while x < n {
    y = a * x * x + b * x + c
    slope = 2 * a * x + b
    print(y, slope)
    x = x + c
}
