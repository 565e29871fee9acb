// Euclid's algorithm, and the least common multiple.
var a, b, q, r
input m, n
a = m * 91
b = n * 35
while b != 0 {
    q = a / b
    r = a - a / b * b
    a = b
    b = r
}
print(a, m * 91 * (n * 35) / a)
