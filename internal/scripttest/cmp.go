package scripttest

import (
	"bytes"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/rogpeppe/go-internal/testscript"

	"msxbasic/internal/filetype"
)

// cmp is testscript's command, but for where it looks for WANT and what it can store there.
func (s *script) cmp(ts *testscript.TestScript, negated bool, args []string) {
	s.compare(ts, negated, args, nil)
}

// cmpenv is cmp with variables in WANT, which therefore cannot be updated.
func (s *script) cmpenv(ts *testscript.TestScript, negated bool, args []string) {
	s.compare(ts, negated, args, func(key string) string {
		if name, quoted := strings.CutSuffix(key, "@R"); quoted {
			return regexp.QuoteMeta(ts.Getenv(name))
		}
		return ts.Getenv(key)
	})
}

func (s *script) compare(ts *testscript.TestScript, negated bool, args []string, variables func(string) string) {
	if len(args) != 2 {
		ts.Fatalf("usage: cmp GOT WANT")
	}
	if isStream(args[1]) && !exists(ts.MkAbs(args[1])) {
		ts.Fatalf("the output comes first: cmp %s %s", args[1], args[0])
	}
	got := []byte(ts.ReadFile(args[0]))
	want := s.locate(ts, args[1], isText(got))
	s.checkOperands(ts, args, want, negated)
	var wanted []byte
	if !want.missing {
		var err error
		wanted, err = os.ReadFile(want.path)
		ts.Check(err)
	}
	if variables != nil {
		wanted = []byte(os.Expand(string(wanted), variables))
	}
	switch same := !want.missing && s.meets(got, wanted, want.home); {
	case negated && same:
		ts.Fatalf("%s and %s do not differ", args[0], args[1])
	case negated:
	case same:
		s.settled[want.path] = true
	case variables == nil && s.mayUpdate(ts, want):
		s.update(ts, want, got)
	default:
		how := ""
		if slices.EqualFunc(bytes.Fields(got), bytes.Fields(bytes.TrimSuffix(toLF(wanted), []byte(openEnd))), bytes.Equal) {
			how = ", but only in blanks, line ends or empty lines"
		}
		if want.home == inArchive {
			got = spell(got)
		}
		ts.Logf("%s", describe(s.comparable(got), s.comparable(wanted), args))
		ts.Fatalf("%s and %s differ%s", args[0], args[1], how)
	}
}

func isText(data []byte) bool { return utf8.Valid(data) && bytes.IndexByte(data, 0) < 0 }

// meets reports whether some output is as an expectation has it.
func (s *script) meets(got, wanted []byte, kept home) bool {
	if kept != inArchive {
		return bytes.Equal(s.comparable(got), s.comparable(wanted))
	}
	return slices.ContainsFunc([][]byte{got, spell(got), endLastLine(got)}, func(form []byte) bool {
		return bytes.Equal(form, wanted) || s.archive.crlf && bytes.Equal(toLF(form), toLF(wanted))
	})
}

// comparable forgives the line ends of text, if those of the archive have been changed to CR LF.
func (s *script) comparable(data []byte) []byte {
	if s.archive.crlf && isText(data) {
		return toLF(data)
	}
	return data
}

// describe says how two files differ.
func describe(got, wanted []byte, names []string) string {
	if foreign := filetype.Foreign(wanted); foreign != nil && filetype.Foreign(got) == nil {
		return fmt.Sprintf("%s is %v", names[1], foreign)
	}
	if isText(got) && isText(wanted) {
		_, changes, _ := bytes.Cut(diff.Diff(names[1], wanted, names[0], got), []byte("\n"))
		return strings.TrimSuffix(string(changes), "\n")
	}
	at := 0
	for at < min(len(got), len(wanted)) && got[at] == wanted[at] {
		at++
	}
	return fmt.Sprintf("the first difference is at offset %d; %s has %d bytes, and %s %d", at, names[0], len(got), names[1], len(wanted))
}
