// Reverses a number, and adds up its digits.
var base, sum, reversed, rest
input n
base = 10
rest = n * 7919 + 1234
sum = 0
reversed = 0
while rest > 0 {
    sum = sum + rest % base
    reversed = reversed * base + rest % base
    rest = rest / base
}
print(sum, reversed)
