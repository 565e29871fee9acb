// retry.w after loop rotation: one test on entry, and then one at the bottom.
if queued {
    do {
        pop
        if valid {
            do {
                send
            } while !acknowledged
        } else {
            drop
        }
    } while queued
}
close
