package record_test

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/fault"
	"msxbasic/internal/lex"
	"msxbasic/internal/msx/language"
	"msxbasic/internal/record"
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
func markTokens(seen map[lex.Token]bool, body []byte) {
	msx, quoted, data := language.International, false, false
	for at := 0; at < len(body); at++ {
		switch token := msx.Token(body[at:]); {
		case token == `"`:
			quoted = !quoted
		case quoted:
		case data:
			data = token != ":"
		case token == "REM":
			seen[token] = true
			seen["'"] = seen["'"] || at+1 < len(body) && msx.Token(body[at+1:]) == "'"
			return
		default:
			seen[token], data = true, token == "DATA"
			at += msx.TokenSize(body[at]) - 1
		}
	}
}

func TestEveryKeywordHasACase(t *testing.T) {
	t.Parallel()
	seen := map[lex.Token]bool{}
	for _, path := range find(t, "*/*.bas") {
		program, _, err := language.International.ReadListing(must(os.ReadFile(path)), textfile.Native)
		if err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		for _, line := range program {
			markTokens(seen, line.Body)
		}
	}
	for _, token := range language.International.Tokens() {
		if !seen[token] {
			t.Errorf("no case uses %s", token)
		}
	}
}

// TestEveryErrorHasACase wants each error to have stopped a recorded program by its real cause,
// if it has one: a program with an ERROR statement counts only for those that have none.
func TestEveryErrorHasACase(t *testing.T) {
	t.Parallel()
	causeless := []fault.Code{fault.Unprintable, fault.FieldOverflow, fault.Internal, fault.FileNotFound}
	errorStatement := regexp.MustCompile(`(?m)(^\d+|:|THEN|ELSE) *ERROR`)
	// No program causes Illegal direct, so it is looked for in the prompt's transcripts.
	seen := map[fault.Code]bool{
		fault.IllegalDirect: strings.Contains(string(must(os.ReadFile(promptScript))), fault.IllegalDirect.Error()),
	}
	for _, path := range find(t, "*/*.bas") {
		var r record.Record
		if err := json.Unmarshal(must(os.ReadFile(strings.TrimSuffix(path, ".bas")+".json")), &r); err != nil {
			t.Fatalf("%s: %v", path, err)
		}
		if r.Error == nil {
			continue
		}
		if code := fault.Code(r.Error[0]); slices.Contains(causeless, code) || !errorStatement.Match(must(os.ReadFile(path))) {
			seen[code] = true
		}
	}
	for _, code := range errorCodes() {
		if !seen[code] {
			t.Errorf("no case stops with error %d, %v", code, code)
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
			markTokens(seen, body)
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
