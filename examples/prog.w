// Euclid's algorithm, with a branch that cannot run.
while b != 0 {
    if b == 0 {
        print(0)
    } else {
        t = a % b
        a = b
        b = t
    }
}

// When the link is down, this loop goes round without doing anything.
while pending {
    if online {
        send(a)
    }
}

// No run through the second arm finishes.
if verified {
    print(a)
} else {
    rollback
    fail
}
