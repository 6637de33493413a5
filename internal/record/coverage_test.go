package record_test

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/language"
	"msxbasic/internal/textfile"
)

const (
	languagePage = "../../docs/language.md"
	promptScript = "../../testdata/script/prompt.txtar"
)

// errorCodes returns every code that has a message of its own.
func errorCodes() (codes []fault.Code) {
	for code := range fault.Code(255) {
		if code == fault.Unprintable || code.Error() != fault.Unprintable.Error() {
			codes = append(codes, code)
		}
	}
	return codes
}

// markTokens adds the tokens of a line to seen, but not the bytes of its numbers, strings, DATA and remark.
func markTokens(d *lex.Dialect, seen map[lex.Token]bool, body []byte) {
	quoted, data := false, false
	for at := 0; at < len(body); at++ {
		switch token := d.Token(body[at:]); {
		case token == `"`:
			quoted = !quoted
		case quoted:
		case data:
			data = token != ":"
		case token == "REM":
			seen[token] = true
			seen["'"] = seen["'"] || at+1 < len(body) && d.Token(body[at+1:]) == "'"
			return
		default:
			seen[token], data = true, token == "DATA"
			at += d.TokenSize(body[at]) - 1
		}
	}
}

func TestEveryKeywordHasACase(t *testing.T) {
	eachSuite(t, func(t *testing.T, s suite) {
		seen := map[lex.Token]bool{}
		for _, path := range s.find(t, "*/*.bas") {
			program, _, err := s.dialect().ReadListing(must(os.ReadFile(path)), textfile.Native)
			if err != nil {
				t.Fatalf("%s: %v", path, err)
			}
			for _, line := range program {
				markTokens(s.dialect(), seen, line.Body)
			}
		}
		for _, token := range s.dialect().Tokens() {
			if !seen[token] {
				t.Errorf("no case uses %s", token)
			}
		}
	})
}

// stoppingErrors returns the errors that have stopped a recorded program by their real cause,
// if they have one: a program with an ERROR statement counts only for those that have none.
func (s suite) stoppingErrors(t *testing.T, causeless ...fault.Code) map[fault.Code]bool {
	errorStatement, seen := regexp.MustCompile(`(?m)(^\d+|:|THEN|ELSE) *ERROR`), map[fault.Code]bool{}
	for _, path := range s.find(t, "*/*.bas") {
		r := recording(t, path)
		if r.Error == nil {
			continue
		}
		if code := fault.Code(r.Error[0]); slices.Contains(causeless, code) || !errorStatement.Match(must(os.ReadFile(path))) {
			seen[code] = true
		}
	}
	return seen
}

func TestEveryErrorHasACase(t *testing.T) {
	t.Parallel()
	seen := msx.stoppingErrors(t, fault.Unprintable, fault.FieldOverflow, fault.Internal, fault.FileNotFound)
	// No program causes Illegal direct, so it is looked for in the prompt's transcripts.
	seen[fault.IllegalDirect] = strings.Contains(string(must(os.ReadFile(promptScript))), fault.IllegalDirect.Error())
	for _, code := range errorCodes() {
		if !seen[code] {
			t.Errorf("no case stops with error %d, %v", code, code)
		}
	}
}

func TestEveryLevelIIErrorHasACase(t *testing.T) {
	t.Parallel()
	const illegalDirect, unprintable, last = 12, 20, 23
	seen := trs80.stoppingErrors(t, illegalDirect, unprintable)
	for code := fault.Code(1); code <= last; code++ {
		if !seen[code] {
			t.Errorf("no case stops with error %d", code)
		}
	}
}

func TestLanguagePageIsComplete(t *testing.T) {
	t.Parallel()
	page := string(must(os.ReadFile(languagePage)))
	// Tokenizing the page's code finds a keyword only where it stands as one: TO in GOTO does not count.
	seen, placeholder := map[lex.Token]bool{}, regexp.MustCompile(`[a-z]+`)
	for _, code := range regexp.MustCompile("`([^`\n]+)`").FindAllStringSubmatch(page, -1) {
		if body, err := language.International.Tokenize([]byte(placeholder.ReplaceAllString(code[1], "X"))); err == nil {
			markTokens(msx.dialect(), seen, body)
		}
	}
	for _, token := range language.International.Tokens() {
		if !seen[token] {
			t.Errorf("%s does not show %s", languagePage, token)
		}
	}
	for _, code := range errorCodes() {
		if row := fmt.Sprintf("| %d | %v |", code, code); !strings.Contains(page, row) {
			t.Errorf("%s has no row that begins %q", languagePage, row)
		}
	}
}
