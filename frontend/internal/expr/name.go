package expr

import "unicode"

// IsName reports whether s is a plain name: the grammar's NAME, and no keyword.
func IsName(s string) bool {
	for i, r := range s {
		if 'a' <= r && r <= 'z' || i > 0 && '0' <= r && r <= '9' {
			continue
		}
		if r != '_' && !unicode.IsLetter(r) && (i == 0 || !ContinuesName(r)) {
			return false
		}
	}
	return s != "" && !isKeyword(s)
}

// ContinuesName reports whether r may stand in a name but not begin one.
func ContinuesName(r rune) bool {
	return unicode.IsDigit(r) || unicode.IsMark(r) || r == '\u200c' || r == '\u200d'
}

func isKeyword(s string) bool {
	switch FoldWord(s) {
	case "and", "assert", "break", "continue", "do", "else", "fail", "false", "goto", "if",
		"not", "or", "print", "return", "skip", "then", "true", "var", "while":
		return true
	}
	return false
}

// FoldWord returns s as keywords are matched: with its ASCII letters in lower case.
func FoldWord(s string) string {
	var folded []byte
	for i := range len(s) {
		if c := s[i]; 'A' <= c && c <= 'Z' {
			if folded == nil {
				folded = []byte(s)
			}
			folded[i] = c - 'A' + 'a'
		}
	}
	if folded == nil {
		return s
	}
	return string(folded)
}
