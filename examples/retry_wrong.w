// retry_gotos.w with a jump to the wrong label: it drops what it has sent.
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
goto invalid
invalid:
drop
handled:
goto next
finish:
close
