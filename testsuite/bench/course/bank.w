// Compound interest, by the month.
var month, rate, fee, debug, gain
input balance, percent, years
debug = 0
fee = 3 * 100
month = 0
while month < years * 12 {
    rate = percent * 100 / 12
    gain = balance * rate / 10000
    if debug { print(month, gain) }
    balance = balance + gain - fee / 12
    month++
}
print(balance)
