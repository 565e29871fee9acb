// A server never finishes, so under the default semantics it is the same as
// fail. Optimize it with --semantics=process.
listen
while true {
    accept
    if authorized {
        if authorized || guest {
            serve
        } else {
            challenge
        }
    } else {
        refuse
    }
}
