// Counts the steps of the Collatz sequence.
var steps, odd, x
input n
x = n * n + 1
steps = 0
while x > 1 {
    if x % 2 == 0 {
        x = x / 2
    } else {
        x = 3 * x + 1
        odd = odd + 1
    }
    steps++
}
print(steps)
