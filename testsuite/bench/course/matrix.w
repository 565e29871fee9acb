// The addresses of a matrix that is stored by rows.
var size, i, j, address, sum
input rows, columns, start
size = 4
sum = 0
for (i = 0; i < rows; i++) {
    for (j = 0; j < columns; j++) {
        address = start + i * columns * size + j * size
        sum += address
    }
}
print(sum)
