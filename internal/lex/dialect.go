package lex

import "strings"

// A Dialect is how one machine stores and lists its programs.
type Dialect struct {
	Machine string // its name in messages
	*Keywords
	// Phrases are the words that begin a statement although the table does not say so.
	Phrases []string
	Charset *Charset

	// Reals is the format of the numbers in a stored line. Without one, all numbers stay text.
	Reals RealFormat

	TextStart uint16 // the address of a program's first line
	MaxBody   int    // the most bytes of tokens that the machine makes of one line
	// LastListed, unless it is 0, makes LIST stop at the first line with a higher number.
	LastListed uint16

	// CallsByName says that CALL and _ are followed by a name, in which there are no keywords.
	CallsByName bool
	// KeepsAnyByte says that control codes and codes from 128 are stored wherever they are typed.
	KeepsAnyByte bool
	// ListsBlindly says that LIST spells the codes of keywords in strings, DATA and comments too.
	ListsBlindly bool
	// AlwaysSpaces says that one space parts every number from its line, even 0, and takes the place of a tab there.
	AlwaysSpaces bool
	// FeedsLines says that a line may hold line feeds, so that a row of a listing may go on with the one above.
	FeedsLines bool
	// EndsAtZero says that 00 ends a listing, as 1A does.
	EndsAtZero bool
	// StartsAnywhere says that a program may have been saved from any address, not only from the start of a page.
	StartsAnywhere bool

	// Ready is the word, in capitals, that is shown when a command is done. Prompt stands before what is typed next.
	Ready, Prompt string
}

// aMachine is the machine's name with its article. The letters of a name in capitals are spoken one by one.
func (d *Dialect) aMachine() string {
	if strings.IndexByte("AEFHILMNORSX", d.Machine[0]) >= 0 {
		return "an " + d.Machine
	}
	return "a " + d.Machine
}

// TokenSize returns the number of bytes in the token that begins with first.
func (d *Dialect) TokenSize(first byte) int {
	if first == Escape && d.escapes {
		return 2
	}
	return 1 + d.operandSize(first)
}

// IsNumber reports whether a byte begins a number that is stored in binary.
func (d *Dialect) IsNumber(first byte) bool {
	return first >= Octal && first <= Double && !d.NumbersStayText()
}

// characters holds the token of each byte of ASCII.
var characters = func() (tokens [del + 1]Token) {
	for c := range tokens {
		tokens[c] = Token(rune(c))
	}
	return tokens
}()

// Token returns the token at the start of some stored bytes.
func (d *Dialect) Token(body []byte) Token {
	switch first := body[0]; {
	case first > del:
		if w := d.stored(body); w != nil {
			return w.token
		}
		return Stray
	case d.IsNumber(first) && (first == LineNumber || first == LinePointer):
		return Label
	case d.IsNumber(first):
		return Constant
	case first == '^' || !isLetter(first) && d.byInitial[first] != nil:
		return Stray
	default:
		return characters[first]
	}
}

// NumbersStayText reports whether a stored line keeps its constants and line numbers as they were typed.
func (d *Dialect) NumbersStayText() bool { return d.Reals == nil }
