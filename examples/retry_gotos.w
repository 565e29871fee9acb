// retry.w before goto elimination. `whilec optimize` finds its loops again.
next:
if !queued {
    goto finish
}
pop
if !valid {
    goto invalid
}
again:
send
if !acknowledged {
    goto again
}
goto handled
invalid:
drop
handled:
goto next
finish:
close
