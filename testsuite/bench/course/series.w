// Sums a series, and keeps statistics that nobody prints.
var i, sum, squares, largest, term
input n, step
sum = 0
squares = 0
largest = 0
for (i = 1; i <= n; i++) {
    term = i * step + (n - 1) * 2
    sum += term
    squares += term * term
    if term > largest { largest = term }
}
print(sum)
