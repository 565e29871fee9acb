// Counts the points of a grid that lie inside a circle.
var x, y, inside
input radius
inside = 0
x = 0
while x <= radius {
    y = 0
    while y <= radius {
        if x * x + y * y <= radius * radius { inside++ }
        y++
    }
    x++
}
print(inside)
