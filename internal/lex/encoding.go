package lex

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"

	"msxbasic/internal/textfile"
)

// nativeMark follows the end of an ASCII file whose bytes could be taken for UTF-8. The machine reads no further than the end.
const nativeMark = "\x1aMSX\xff"

// A decoded is the text of a file without what follows its end.
type decoded struct {
	text      string
	isUnicode bool   // it is UTF-8, and not the machine's bytes
	doubt     string // why it may have been read in the wrong way, and the flag for the right one
}

func (o Options) decode(data []byte) (d decoded, err error) {
	wide := false
	if o.Encoding != textfile.Native {
		if data, wide, err = textfile.FromUTF16(data); err != nil {
			return d, err
		}
	}
	body, ended := o.cutAtEnd(data)
	vouched := bytes.HasPrefix(data[len(body):], []byte(nativeMark))
	body, marked := bytes.CutPrefix(bytes.TrimRight(body, "\x00"), []byte(textfile.UTF8Mark))
	if bytes.IndexByte(body, 0) >= 0 {
		return d, errors.New("not a BASIC program: it holds binary data")
	}
	d.text, d.isUnicode = string(body), true
	switch {
	case o.Encoding == textfile.Native:
		d.isUnicode = false
	case o.Encoding == textfile.UTF8 || marked || wide || isASCII(d.text):
	case o.Encoding.IsLegacy():
		if d.text = string(o.Encoding.ToUTF8(body)); utf8.Valid(body) {
			d.doubt = fmt.Sprintf("it is read as %s, but is valid UTF-8 too; if it is that, leave out --encoding", o.Encoding.Title())
		}
	case vouched:
		d.isUnicode = false
	case !utf8.Valid(body):
		d.isUnicode, d.doubt = false, o.doubtOfBytes(body)
	case mayBeNative(d.text):
		d = o.eitherWay(d.text, ended && strings.Contains(d.text, "\r\n"))
	}
	if d.isUnicode && (o.Encoding != textfile.Auto || !ended || !isSavedWithCarets(d.text)) {
		d.text = strings.ReplaceAll(d.text, "^", o.byToken["^"].spelling)
	}
	return d, nil
}

// cutAtEnd returns what stands before the mark that ends a listing. A 00 inside a line is rather a sign of binary data.
func (o Options) cutAtEnd(data []byte) (body []byte, ended bool) {
	body, _, ended = bytes.Cut(data, []byte{endOfText})
	if zero := bytes.IndexByte(body, 0); o.EndsAtZero && zero > 0 && (o.literally() || body[zero-1] == '\r' || body[zero-1] == '\n') {
		return body[:zero], true
	}
	return body, ended
}

// caretAsPower finds a ^ outside strings, or the exponent's field of PRINT USING.
var caretAsPower = regexp.MustCompile(`(^|[\r\n])([^"\r\n]|"[^"\r\n]*")*\^|[#.]\^{4}`)

// isSavedWithCarets reports whether a text with an end mark is as the machine saves it, with ^ for the character
// of that code. In other text ^ is the power sign, whatever code the machine has for that.
func isSavedWithCarets(text string) bool {
	return strings.Contains(text, "^") && strings.Contains(text, "\r") && isASCII(text) && !caretAsPower.MatchString(text)
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r > del })
}

// mayBeNative reports whether UTF-8 has only characters of two bytes, which the machine's bytes can form by chance.
func mayBeNative(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return utf8.RuneLen(r) > 2 })
}

// eitherWay settles text that is valid as UTF-8 and may be the machine's bytes. saved says that it
// has the machine's line ends and end mark. Text that does not, and fits the set, is surely UTF-8.
func (o Options) eitherWay(text string, saved bool) decoded {
	d := decoded{text: text, isUnicode: true}
	switch _, lacking := o.Charset.Encode(text); {
	case saved && lacking != nil:
		d.isUnicode, d.doubt = false, "it is read as the "+o.Machine+"'s own bytes, but is valid UTF-8 too; if it is that, give --encoding utf8"
	case saved:
		d.doubt = fmt.Sprintf("it is read as UTF-8, but ends as %s ends a file; if it holds the %s's own bytes, give --encoding native", o.aMachine(), o.Machine)
	}
	return d
}

// doubtOfBytes returns what else a file that is read as this set's bytes looks like, or "".
func (o Options) doubtOfBytes(text []byte) string {
	if o.Charset.isNational(text) {
		return ""
	}
	e, word := textfile.Guess(text)
	if e == textfile.Native {
		return o.doubtOfCountry(text)
	}
	flags := "--encoding " + e.String()
	for _, other := range o.Charset.kin {
		if other.Legacy == e && other != o.Charset {
			flags += " --machine " + other.Machine
		}
	}
	return fmt.Sprintf("it is read as the %s's own bytes, but looks like %s, as in `%s`; to read it so, give %s", o.Machine, e.Title(), word, flags)
}
