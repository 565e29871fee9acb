// Fibonacci numbers, with the temporaries that a simple compiler makes.
var a, b, i, t1, t2, t3
input n
a = 0
b = 1
i = 0
while i < n {
    t1 = a
    t2 = b
    t3 = t1 + t2
    a = t2
    b = t3
    t1 = i + 1
    i = t1
}
print(a)
