// Lists the primes by trial division.
var candidate, d, prime
input n
candidate = 2
while candidate <= n * 5 {
    prime = 1
    d = 2
    while d * d <= candidate {
        if d == 0 { fail }
        if candidate % d == 0 { prime = 0 }
        d++
    }
    if prime { print(candidate) }
    candidate++
}
