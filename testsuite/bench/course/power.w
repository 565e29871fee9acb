// Exponentiation by squaring, modulo a prime.
var modulus, result, square, e
input base, n
modulus = 1000 * 1000 + 3
result = 1
square = base
e = n * n
while e > 0 {
    if e % 2 == 1 { result = result * square % modulus }
    square = square * square % modulus
    e = e / 2
}
print(result)
