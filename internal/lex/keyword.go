package lex

// words spells the one-byte tokens, from END on.
var words = [IntDivide - END + 1]string{
	"END", "FOR", "NEXT", "DATA", "INPUT", "DIM", "READ", "LET", "GOTO", "RUN", "IF",
	"RESTORE", "GOSUB", "RETURN", "REM", "STOP", "PRINT", "CLEAR", "LIST", "NEW", "ON",
	"WAIT", "DEF", "POKE", "CONT", "CSAVE", "CLOAD", "OUT", "LPRINT", "LLIST", "CLS",
	"WIDTH", "ELSE", "TRON", "TROFF", "SWAP", "ERASE", "ERROR", "RESUME", "DELETE", "AUTO",
	"RENUM", "DEFSTR", "DEFINT", "DEFSNG", "DEFDBL", "LINE", "OPEN", "FIELD", "GET", "PUT",
	"CLOSE", "LOAD", "MERGE", "FILES", "LSET", "RSET", "SAVE", "LFILES", "CIRCLE", "COLOR",
	"DRAW", "PAINT", "BEEP", "PLAY", "PSET", "PRESET", "SOUND", "SCREEN", "VPOKE", "SPRITE",
	"VDP", "BASE", "CALL", "TIME", "KEY", "MAX", "MOTOR", "BLOAD", "BSAVE", "DSKO$", "SET",
	"NAME", "KILL", "IPL", "COPY", "CMD", "LOCATE",

	"TO", "THEN", "TAB(", "STEP", "USR", "FN", "SPC(", "NOT", "ERL", "ERR", "STRING$",
	"USING", "INSTR", "'", "VARPTR", "CSRLIN", "ATTR$", "DSKI$", "OFF", "INKEY$", "POINT",

	">", "=", "<", "+", "-", "*", "/", "^", "AND", "OR", "XOR", "EQV", "IMP", "MOD", "\\",
}

// functionWords spells the two-byte tokens, from LEFTS on.
var functionWords = [MKDS - LEFTS + 1]string{
	"LEFT$", "RIGHT$", "MID$", "SGN", "INT", "ABS", "SQR", "RND", "SIN", "LOG", "EXP",
	"COS", "TAN", "ATN", "FRE", "INP", "POS", "LEN", "STR$", "VAL", "ASC", "CHR$", "PEEK",
	"VPEEK", "SPACE$", "OCT$", "HEX$", "LPOS", "BIN$", "CINT", "CSNG", "CDBL", "FIX",
	"STICK", "STRIG", "PDL", "PAD", "DSKF", "FPOS", "CVI", "CVS", "CVD", "EOF", "LOC",
	"LOF", "MKI$", "MKS$", "MKD$",
}

// Keyword returns the spelling of a token, or "" if there is no such token.
func Keyword(token int) string {
	switch {
	case token >= END && token <= IntDivide:
		return words[token-END]
	case token >= LEFTS && token <= MKDS:
		return functionWords[token-LEFTS]
	}
	return ""
}

// OperandSize returns how many bytes follow a number prefix, and 0 for any
// other byte.
func OperandSize(prefix byte) int {
	switch prefix {
	case Byte:
		return 1
	case Octal, Hex, LinePointer, LineNumber, Word:
		return 2
	case Single:
		return 4
	case Double:
		return 8
	}
	return 0
}

// byInitial holds the tokens of the keywords that begin with each letter.
var byInitial = indexKeywords()

func indexKeywords() (index ['Z' - 'A' + 1][]int) {
	add := func(first int, spellings []string) {
		for i, word := range spellings {
			if isLetter(word[0]) {
				index[word[0]-'A'] = append(index[word[0]-'A'], first+i)
			}
		}
	}
	add(END, words[:])
	add(LEFTS, functionWords[:])
	return index
}

// matchKeyword finds the longest keyword at the start of text, which begins
// with a letter. The size is 0 if there is none.
func matchKeyword(text []byte) (token, size int) {
	const spacedGoto = "GO TO"
	if hasWord(text, spacedGoto) {
		return GOTO, len(spacedGoto)
	}
	for _, candidate := range byInitial[upper(text[0])-'A'] {
		if word := Keyword(candidate); len(word) > size && hasWord(text, word) {
			token, size = candidate, len(word)
		}
	}
	return token, size
}

// takesLineNumbers tells whether the numbers after a keyword are line numbers.
func takesLineNumbers(token int) bool {
	switch token {
	case AUTO, DELETE, ELSE, ERL, GOSUB, GOTO, LIST, LLIST, RENUM, RESTORE, RESUME, RETURN, RUN, THEN:
		return true
	}
	return false
}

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
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }

// blanks are the characters that the machine skips inside a number.
const blanks = " \t\n"

func isBlank(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }
