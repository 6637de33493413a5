package lex

// A Token is what a stored byte, or a few, mean. A keyword's is its spelling, such as "GOTO" or
// "<", whatever code a machine gives it. Any other character stands for itself.
type Token string

// The tokens that are neither.
const (
	EndOfLine Token = "\x00"
	// Constant and Label are numbers that are stored in binary: a value, and the number of a line.
	Constant Token = "constant"
	Label    Token = "label"
	// Stray is a byte that is no keyword's code, or is a sign that should have been stored as one.
	Stray Token = "stray"
)

// IsLetter reports whether the token is a capital letter.
func (t Token) IsLetter() bool { return len(t) == 1 && t[0] >= 'A' && t[0] <= 'Z' }

// IsDigit reports whether the token is a digit that is stored as a character.
func (t Token) IsDigit() bool { return len(t) == 1 && isDigit(t[0]) }

// IsWord reports whether the token is a keyword that is spelled with letters.
func (t Token) IsWord() bool { return len(t) > 1 && t[0] >= 'A' && t[0] <= 'Z' }

// takesLineNumbers tells whether the numbers after a keyword are line numbers.
func (t Token) takesLineNumbers() bool {
	switch t {
	case "AUTO", "DELETE", "EDIT", "ELSE", "ERL", "GOSUB", "GOTO", "LIST", "LLIST", "RENUM", "RESTORE", "RESUME", "RETURN", "RUN", "THEN":
		return true
	}
	return false
}
