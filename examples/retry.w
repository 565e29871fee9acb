// Sends each queued message until it is acknowledged. Compare it with
// retry_gotos.w, retry_rotated.w, retry_decompiled.w and retry_wrong.w.
while queued {
    pop
    if valid {
        do {
            send
        } while !acknowledged
    } else {
        drop
    }
}
close
