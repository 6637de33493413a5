package language

import (
	"bytes"
	"strings"
	"testing"

	"msxbasic/internal/lex"
	"msxbasic/internal/textfile"
)

// Each text is read with no flags, and then with those that its warning names.
func TestDoubtsNameTheFlags(t *testing.T) {
	for _, test := range []struct {
		bytes, flags string
		right        lex.Options
		want         string
	}{
		{"MA\xd1ANA", "--encoding cp1252", lex.Options{Dialect: International, Encoding: textfile.CP1252}, "MAÑANA"},
		{"une \xe9toile", "--encoding cp1252", lex.Options{Dialect: International, Encoding: textfile.CP1252}, "une étoile"},
		{"m\xe1s", "--encoding cp1252", lex.Options{Dialect: International, Encoding: textfile.CP1252}, "más"},
		{"\x83X\x83R\x83A\x82\xcd", "--encoding sjis --machine jp", lex.Options{Dialect: Japanese, Encoding: textfile.ShiftJIS}, "ｽｺｱは"},
		{"\xbd\xc3\xc0\xdb", "--encoding euc-kr --machine kr", lex.Options{Dialect: Korean, Encoding: textfile.EUCKR}, "ㅅㅣㅈㅏㄱ"},
		{"\xb9\xde\xb0\xd1 \xb6\xde", "--machine jp", lex.Options{Dialect: Japanese}, "ｹﾞｰﾑ ｶﾞ"},
		{"\x91\xf8\x96\xde\xe4\x93", "--machine jp", lex.Options{Dialect: Japanese}, "ありかﾞとう"},
		{"\x98\x99\x88\xab\x8b", "--machine kr", lex.Options{Dialect: Korean}, "ㅎㅏㄴ그ㄹ"},
		{"VOC\x8d", "--machine br", lex.Options{Dialect: Brazilian}, "VOCÊ"},
	} {
		listing := []byte(`10 PRINT "` + test.bytes + `"`)
		if s, err := lex.ReadSource(listing, lex.Options{Dialect: International}); err != nil || !strings.HasSuffix(s.Warnings.Error(), "give "+test.flags) {
			t.Errorf("%s: got %+v, %v, want a warning with %s", test.want, s, err, test.flags)
		}
		s, err := lex.ReadSource(listing, test.right)
		if err != nil || s.Warnings != nil || string(test.right.Text(s.Program)) != `10 PRINT "`+test.want+"\"\n" {
			t.Errorf("%s: got %+v, %v", test.want, s, err)
		}
	}
}

func TestTheMachinesOwnTextDrawsNoDoubt(t *testing.T) {
	for _, text := range []string{"Stra\xe1e", "caf\x82s et cr\x88pes", "MONTA\xa5A", "\xdb\xdb\xdb \xdb\xdc\xdc\xdb", "\xdf\xdfPUT", "\xb0\xb1\xb2\xb3\xb4\xb5", "\xad\xadHOLA"} {
		if _, warnings, err := International.ReadListing([]byte(`10 PRINT "`+text+`"`), textfile.Auto); err != nil || warnings != nil {
			t.Errorf("%q: got %q, %v", text, warnings, err)
		}
	}
}

func TestBytesThatAreValidUTF8(t *testing.T) {
	program := lex.Program{{Number: 10, Body: []byte("\x91\"\xc3\xb3\"")}}
	back, warnings, err := International.ReadListing(International.ASCII(program), textfile.Auto)
	if err != nil || warnings != nil || !bytes.Equal(back[0].Body, program[0].Body) {
		t.Errorf("our own ASCII: got %v, %q, %v", back, warnings, err)
	}
	for text, want := range map[string][2]string{
		"\xc3\xb3": {"\xa2", "--encoding native"},
		"\xc4\xb0": {"\xc4\xb0", "--encoding utf8"},
	} {
		back, warnings, err := International.ReadListing([]byte("10 '"+text+"\r\n\x1a"), textfile.Auto)
		if err != nil || !bytes.HasSuffix(back[0].Body, []byte(want[0])) || len(warnings) != 1 || !strings.HasSuffix(warnings[0], want[1]) {
			t.Errorf("%q as an MSX saves it: got %v, %q, %v", text, back, warnings, err)
		}
	}
}
