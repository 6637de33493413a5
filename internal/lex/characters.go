package lex

// hasWord tells whether text begins with an upper-case word, in either case.
func hasWord(text []byte, word string) bool {
	if len(text) < len(word) {
		return false
	}
	for i := range len(word) {
		if upper(text[i]) != word[i] {
			return false
		}
	}
	return true
}

func upper(c byte) byte {
	if c >= 'a' && c <= 'z' {
		return c - 'a' + 'A'
	}
	return c
}

func isLetter(c byte) bool { return upper(c) >= 'A' && upper(c) <= 'Z' }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// blanks are the characters that the machine skips inside a number.
const blanks = " \t\n"

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }
