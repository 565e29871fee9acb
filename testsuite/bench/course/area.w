// The area and the circumference of a row of circles, in fixed point.
var pi, scale, r, area, around
pi = 31416
scale = 100 * 100
input n
r = 1
while r <= n {
    area = pi * r * r / scale
    around = 2 * pi * r / scale
    print(area, around)
    r++
}
