// retry.w as a decompiler might print it: endless loops, a flag of its own, and
// a goto into a block.
var bVar1 = 0
goto LAB_0040
while true {
    pop
    if !valid {
        drop
        goto LAB_0040
    }
    bVar1 = 0
    while bVar1 == 0 {
        send
        if acknowledged {
            bVar1 = 1
        }
    }
    LAB_0040:
    if !queued {
        close
        return
    }
}
