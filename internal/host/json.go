package host

import (
	"encoding/json"
	"fmt"
	"io"
	"unicode/utf8"
)

// WriteJSONLine writes a value as one line of JSON.
func WriteJSONLine[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

// A FileName is a path in JSON, which can hold only Unicode. A byte that is not UTF-8 is
// written as the lone surrogate \udcXX, from which Python's os.fsencode gives it back.
type FileName string

// MarshalJSON is called by the encoder.
func (n FileName) MarshalJSON() ([]byte, error) {
	text := []byte{'"'}
	for rest := string(n); rest != ""; {
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case r == utf8.RuneError && size == 1:
			text = fmt.Appendf(text, `\udc%02x`, rest[0])
		case r < ' ':
			text = fmt.Appendf(text, `\u%04x`, r)
		case r == '"' || r == '\\':
			text = append(text, '\\', byte(r))
		default:
			text = append(text, rest[:size]...)
		}
		rest = rest[size:]
	}
	return append(text, '"'), nil
}
