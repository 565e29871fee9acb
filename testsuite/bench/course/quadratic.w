// The number of roots of some quadratic equations.
var k, roots
input a, b
for (k = 0; k < 10; k++) {
    if b * b - 4 * a * k > 0 {
        roots = 2
    } else if b * b - 4 * a * k == 0 {
        roots = 1
    } else {
        roots = 0
    }
    print(roots, b * b - 4 * a * k)
}
