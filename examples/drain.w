// Empties a queue. Compare it with drain_unrolled.w and drain_wrong.w.
while queued {
    pop
    if valid {
        store
    }
}
close
