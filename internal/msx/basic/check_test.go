package basic

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"msxbasic/internal/lex"
	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/language"
)

func TestCheck(t *testing.T) {
	for text, want := range map[string][]string{
		"1 FORI=1TO9:READA,B:X=AORB:IFNOTXTHEN1ELSENEXT":                nil,
		"1 ON ERROR GOTO 0:RESUME 0:LIST 5-7:IF ERL=55 THEN END":        nil,
		"1 GOSUB 1 DRAWING:DATA A=1:REM B=2":                            nil,
		"1 DEFSTR A:A=\"x\":CLEAR:A=1":                                  nil,
		"1 DEF FNAB(X)=X:ABC=FNAB(1):ABD$=\"\":ABE(1)=2":                nil,
		"1 IF A THEN ?(:?) ELSE ?+":                                     {"15 Missing operand", "17 Syntax error", "26 Missing operand"},
		"1 A=1 B=2:A=\"\"":                                              {"7 Syntax error", "15 Type mismatch"},
		"1 DEF FNA(=1:INTERVAL":                                         {"11 Syntax error", "22 Syntax error"},
		"1 IF A THEN 7 ELSE RESTORE 8":                                  {"13 there is no line 7", "28 there is no line 8"},
		"1 ON KEY GOSUB ,9":                                             {"17 there is no line 9"},
		"1 SPEED=1:SPIN=2:SPIN=3":                                       {"11 SPIN and SPEED are the same variable"},
		"1 SCORE=1:X=TOTAL":                                             {"3 Syntax error: the name SCORE hides the keyword OR", "13 the name TOTAL hides the keyword TO"},
		"1 E=1:PRINT SCORE;SCORE":                                       {"13 the name SCORE hides the keyword OR, so it is read as an expression"},
		"1 DATA1=4:REMAIN = 5":                                          {"3 the name DATA1 hides the keyword DATA", "11 the name REMAIN hides the keyword REM"},
		"1 NAMES$=\"\":LSETA$=\"\"":                                     {"3 the name NAMES hides the keyword NAME", "13 Disk BASIC"},
		"1 IF LOF(1) THEN SCREEN 5 ELSE SCREEN 2,,,,,1:CALL MUSIC:_X Y": {"3 Disk BASIC", "18 MSX2", "32 MSX2", "47 extension", "58 extension"},
	} {
		source, err := lex.ReadSource([]byte(text), lex.Options{Dialect: language.International})
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, f := range Checker(board.Profiles[0]).Check(source.Program) {
			_, column := source.Position(f.Line, f.Offset)
			got = append(got, fmt.Sprint(column, " ", f.Message))
		}
		if !slices.EqualFunc(got, want, func(got, want string) bool {
			column, words, _ := strings.Cut(want, " ")
			return strings.HasPrefix(got, column+" ") && strings.Contains(got, words)
		}) {
			t.Errorf("%s\n got %q\nwant %q", text, got, want)
		}
	}
}
