package frontend_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/whilec/whilec/frontend"
	"github.com/whilec/whilec/ir"
)

// FuzzWhile checks that any input is refused with a bounded error, or prints as
// text that has the same statements and comments and is formatted already.
func FuzzWhile(f *testing.F) {
	for _, c := range layoutCases() {
		f.Add(c[0])
	}
	for _, c := range errorCases() {
		f.Add(c[0])
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := frontend.Parse("t.w", []byte(text), frontend.While)
		if err != nil {
			if _, ok := errors.AsType[*frontend.Error](err); !ok || len(err.Error()) > 2500 {
				t.Fatalf("bad error: %v", err)
			}
			return
		}
		checkFormatting(t, file.Programs[0])
	})
}

func checkFormatting(t *testing.T, p *ir.Program) {
	t.Helper()
	once := printed(t, p)
	q := parse(t, once)
	if twice := printed(t, q); twice != once {
		t.Fatalf("formatting changes\n%s\ninto\n%s", once, twice)
	}
	if !slices.Equal(outline(p.Body), outline(q.Body)) || !slices.Equal(comments(p), comments(q)) {
		t.Fatalf("the program changed:\n%s", once)
	}
}

func TestCommentsBetweenAnyTokens(t *testing.T) {
	tokens := strings.Fields(`var x , y = 1 ; L : p ; ; { q ; { } } if a && b then ( r ; skip ) else if c s ; else { if d { } else { skip } }
		while x < 1 do { if a { break } else if b { } do t ; while c } do { } while d ; if a if b { u } else v ; if a { } else { if b { } } M :`)
	fillers := []string{" // %d\n", "\n# %d\n", " /* %d */ ", "\n\n/* %d\n */ ", " /* %d */\n\n"}
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 600 {
		var text strings.Builder
		count := 0
		for _, token := range tokens {
			text.WriteString(token + " ")
			for token != "var" && random.IntN(2+round%20) == 0 {
				count++
				fmt.Fprintf(&text, fillers[random.IntN(len(fillers))], count)
			}
		}
		p := parse(t, text.String())
		if len(comments(p)) != count {
			t.Fatalf("%d of %d comments are read from\n%s", len(comments(p)), count, &text)
		}
		checkFormatting(t, p)
	}
}

// outline lists the statements of s and the bounds of their arms, skips aside.
func outline(s *ir.Stmt) (list []string) {
	for _, s := range s.List() {
		list = append(list, string(rune('a'+s.Kind)), s.Label)
		if s.Action != nil {
			list = append(list, s.Action.Name)
		}
		if s.Cond != nil {
			list = append(list, shape(s.Cond, ir.OpNot))
		}
		for _, arm := range s.Parts {
			list = append(append(list, outline(arm)...), "}")
		}
	}
	return list
}

// shape spells t up to the associativity of its connectives.
func shape(t *ir.Test, parent ir.Op) string {
	if t.Op == ir.OpPrimitive {
		return "<" + t.Primitive.Name + ">"
	}
	var args strings.Builder
	for _, arg := range t.Args {
		args.WriteString(shape(arg, t.Op))
	}
	if t.Op == parent && t.Op != ir.OpNot {
		return args.String()
	}
	return string(rune('a'+t.Op)) + "(" + args.String() + ")"
}

func comments(p *ir.Program) (texts []string) {
	for _, c := range p.Comments {
		if c.Text != "" {
			texts = append(texts, c.Text)
		}
	}
	slices.Sort(texts)
	return texts
}
