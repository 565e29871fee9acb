// An integer square root, by bisection.
var low, high, middle, target
input n
target = n * 1000
low = 0
high = target + 1
while high - low > 1 {
    middle = (low + high) / 2
    if middle * middle <= target { low = (low + high) / 2 } else { high = (low + high) / 2 }
}
print(low)
