// drain.w with its first round peeled off and its last action duplicated.
if !queued {
    close
} else {
    pop
    if valid {
        store
    }
    while queued {
        pop
        if valid {
            store
        }
    }
    close
}
