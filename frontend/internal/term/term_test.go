package term_test

import (
	"errors"
	"math/big"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend/internal/sexp"
	"github.com/whilec/whilec/frontend/internal/term"
	"github.com/whilec/whilec/ir"
)

func TestAppend(t *testing.T) {
	for source, want := range map[string]string{
		`(if b (seq p q) (while c r))`:            "p · q +[b] r^(c)",
		`(seq (if b p q) (seq r (test 0)))`:       "(p +[b] q) · r · 0",
		`(if b (if c p q) (if d r (test 1)))`:     "(p +[c] q) +[b] (r +[d] 1)",
		`(while b (while c (seq p q)))`:           "((p · q)^(c))^(b)",
		`(while b (test (not c)))`:                "(¬c)^(b)",
		`(seq (test (and a b)) (test (not c)) p)`: "(a ∧ b) · ¬c · p",
		`(test (and (or a b) (not (and c d))))`:   "(a ∨ b) ∧ ¬(c ∧ d)",
		`(while "x < 3" "x = x + 1")`:             `"x = x + 1"^("x < 3")`,
		`(seq "1" "a\nb")`:                        `"1" · "a\nb"`,
	} {
		file, err := sexp.Read([]byte(source))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := term.Append(nil, file.Programs[0]); err != nil || string(got) != want+"\n" {
			t.Errorf("%s: got %q, %v; want %q", source, got, err, want)
		}
	}
}

func TestPrivateVariablesAreDeclared(t *testing.T) {
	p := ir.NewProgram(ir.Act("p"))
	p.Private = []ir.Decl{{Var: "x", Value: big.NewInt(3)}, {Var: "y"}}
	if got, err := term.Append(nil, p); err != nil || string(got) != "var x = 3\nvar y\np\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestJumpsAreRefused(t *testing.T) {
	pos := ir.Pos{Line: 2, Col: 3}
	_, err := term.Append(nil, ir.NewProgram(ir.Act("p"), ir.Return().At(pos)))
	if e, ok := errors.AsType[*ir.Error](err); !ok || e.Pos != pos || !strings.Contains(e.Message, "whilec structure") {
		t.Errorf("got %v", err)
	}
}
