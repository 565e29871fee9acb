package while

import "github.com/antlr4-go/antlr/v4"

// A stream is the parser's input. It reuses tokens once the parser is past
// them, so a large file costs no more than its tree.
type stream struct {
	antlr.TokenStream // nil: the methods that parsing never calls
	scanner           *scanner
	window            []*token // from the token before the earliest one needed, to past the current one
	first             int      // the index of window[0]
	at                int      // where the current token stands in window
	marks             int
}

func newStream(text string) *stream {
	s := &stream{scanner: newScanner(text), window: []*token{{}}, first: -1}
	s.Seek(0)
	return s
}

func (s *stream) previous() *token  { return s.window[s.at-1] }
func (s *stream) current() *token   { return s.window[s.at] }
func (s *stream) following() *token { return s.window[s.at+1] }

// token returns the kth token ahead, or the -kth behind. One token decides
// every choice, so the window holds it.
func (s *stream) token(k int) *token {
	if k < 0 {
		return s.window[s.at+k]
	}
	return s.window[s.at+k-1]
}

func (s *stream) LT(k int) antlr.Token      { return s.token(k) }
func (s *stream) LA(k int) int              { return s.token(k).kind }
func (s *stream) Get(index int) antlr.Token { return s.window[index-s.first] }
func (s *stream) Index() int                { return s.first + s.at }
func (s *stream) Mark() int                 { s.marks++; return s.marks }
func (s *stream) Release(int)               { s.marks-- }

func (s *stream) Seek(index int) {
	for s.at = index - s.first; s.at+1 >= len(s.window); {
		s.window = append(s.window, s.scanner.next())
	}
}

func (s *stream) Consume() {
	if passed := s.at; passed >= 64 && s.marks == 0 {
		for _, t := range s.window[:passed] {
			if t.holders == 0 {
				s.scanner.spare = append(s.scanner.spare, t)
			}
		}
		s.window = s.window[:copy(s.window, s.window[passed:])]
		s.first, s.at = s.first+passed, 0
	}
	s.Seek(s.Index() + 1)
}
