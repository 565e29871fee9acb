// drain.w with a mistake: it tests valid before pop, which may change it.
while queued {
    if valid {
        pop
        store
    } else {
        pop
    }
}
close
