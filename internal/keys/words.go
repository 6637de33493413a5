package keys

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/agnivade/levenshtein"
)

const digits = "0123456789"

// skip passes over spaces, and over a comment.
func (p *parser) skip() {
	if p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace); strings.HasPrefix(p.rest, "#") {
		p.rest = ""
	}
}

// word reads up to the next space or opening quote. It is empty at the end of the line.
func (p *parser) word() string {
	p.skip()
	end := len(p.rest)
	for i, r := range p.rest {
		if unicode.IsSpace(r) || r == '"' && i > 0 {
			end = i
			break
		}
	}
	word := p.rest[:end]
	p.rest = p.rest[end:]
	return word
}

// number reads a whole number within bounds.
func (p *parser) number(what string, low, high int) (int, error) {
	word := p.word()
	n, err := strconv.Atoi(word)
	if err != nil || n < low || n > high {
		return 0, fmt.Errorf("%s must be from %d to %d, but found %s", what, low, high, quote(word))
	}
	return n, nil
}

// chord reads key names joined by plus signs, with or without spaces around those.
func (p *parser) chord() ([]byte, error) {
	var keys []byte
	var names strings.Builder
	for {
		word := p.word()
		names.WriteString(word)
		if p.skip(); p.rest == "" || !strings.HasSuffix(word, "+") && p.rest[0] != '+' {
			break
		}
	}
	for name := range strings.SplitSeq(names.String(), "+") {
		key, ok := p.keyboard.named(name)
		if !ok {
			return nil, p.keyboard.unknownKey(name)
		}
		if !slices.Contains(keys, byte(key)) {
			keys = append(keys, byte(key))
		}
	}
	return keys, nil
}

func (p *parser) atQuote() bool {
	p.skip()
	return strings.HasPrefix(p.rest, `"`)
}

// quoted reads the text between double quotes, as written. A quote closes the text if a space or
// nothing follows it and no later one stands before a comment, so inner quotes need no backslash.
func (p *parser) quoted(escapes bool) (string, error) {
	if !p.atQuote() {
		return "", fmt.Errorf(`want text in straight double quotes, such as "RUN\r", but found %s`, quote(p.word()))
	}
	end := 0
	for i := 1; i < len(p.rest); i++ {
		switch c := p.rest[i]; {
		case c == '\\' && escapes:
			i++
		case c == '"':
			end = i
		case c == '#' && end > 0 && (p.rest[i-1] == ' ' || p.rest[i-1] == '\t'):
			i = len(p.rest)
		}
	}
	if end == 0 {
		return "", errors.New("the closing quote is missing")
	}
	text := p.rest[1:end]
	p.rest = p.rest[end+1:]
	return text, nil
}

// text reads quoted text, and gives it both as written and in the machine's character set.
func (p *parser) text() (source string, text []byte, err error) {
	if source, err = p.quoted(true); err != nil {
		return "", nil, err
	}
	for rest := source; rest != ""; {
		plain, escape, found := strings.Cut(rest, `\`)
		encoded, err := p.encode(plain)
		if err != nil && !utf8.ValidString(plain) {
			err = errors.New("the text is not UTF-8; save the file as UTF-8, or name its encoding with --encoding, which is native for the machine's own bytes")
		}
		if err != nil {
			return "", nil, err
		}
		if text = append(text, encoded...); !found {
			break
		}
		var c byte
		if c, rest, err = unescape(escape); err != nil {
			return "", nil, err
		}
		text = append(text, c)
	}
	return source, text, nil
}

// unescape reads what follows a backslash. A code in hexadecimal or octal is the machine's own.
func unescape(s string) (c byte, rest string, err error) {
	const letters, codes = `rntbafve\"'`, "\r\n\t\b\a\f\v\x1b\\\"'"
	if i := strings.IndexByte(letters, s[0]); i >= 0 {
		return codes[i], s[1:], nil
	}
	if s[0] == 'x' && len(s) > 2 {
		if n, err := strconv.ParseUint(s[1:3], 16, 8); err == nil {
			return byte(n), s[3:], nil
		}
	}
	size := min(3, len(s)-len(strings.TrimLeft(s, digits[:8])))
	if n, err := strconv.ParseUint(s[:size], 8, 8); err == nil {
		return byte(n), s[size:], nil
	}
	return 0, "", fmt.Errorf(`bad escape at %s; there are \r \n \t \b \e \\ \" and \x00 to \xff`, quote(`\`+s))
}

// wordLimit is how much of a wrong word a message shows, and compares with the right ones.
const wordLimit = 40

// quote shows a word in a message, safely for a terminal.
func quote(word string) string {
	if word == "" {
		return "nothing"
	}
	return strings.ReplaceAll(fmt.Sprintf("%.*q", wordLimit, word), `\\`, `\`)
}

// unknown reports a wrong word with the nearest of the right ones.
func unknown(kind, word string, right []string) error {
	wrong := strings.ToLower(word[:min(len(word), wordLimit)])
	nearest, least := "", 0
	for _, candidate := range right {
		lower := strings.ToLower(candidate)
		distance := 2 * levenshtein.ComputeDistance(wrong, lower)
		if strings.Trim(wrong, lower) == "" && len(wrong) == len(lower) {
			distance -= 3 // two swapped letters are one slip, not two
		}
		if nearest == "" || distance < least {
			nearest, least = candidate, distance
		}
	}
	return fmt.Errorf("unknown %s %s; did you mean %s?", kind, quote(word), quote(nearest))
}
