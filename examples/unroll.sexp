; Axiom W1: a loop is its first round followed by the loop.
(while b p)

(if b (seq p (while b p)) (test 1))

(equiv 1)
