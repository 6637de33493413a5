package textfile

import "testing"

func TestEncodingNames(t *testing.T) {
	var e Encoding
	for name, want := range map[string]Encoding{
		"auto": Auto, "UTF-8": UTF8, "msx": Native, "native": Native, "Windows-1252": CP1252, "Shift_JIS": ShiftJIS, "euc-kr": EUCKR,
	} {
		if err := e.UnmarshalText([]byte(name)); err != nil || e != want {
			t.Errorf("%s: got %v, %v", name, e, err)
		}
	}
	if err := e.UnmarshalText([]byte("ebcdic")); err == nil {
		t.Error("ebcdic was accepted")
	}
}

func TestGuess(t *testing.T) {
	for text, want := range map[string]Encoding{
		"PRINT “HELLO”": CP1252, "EL CAFÉ": CP1252, "don’t": CP1252, "A=5–3": CP1252,
		"得点を表示する": ShiftJIS, "得点表示": ShiftJIS, "ＧＡＭＥ": ShiftJIS, "게임을 시작합니다": EUCKR, "점수": EUCKR,
	} {
		data, err := encodings[want].table.NewEncoder().Bytes([]byte(text))
		if got, word := Guess(data); err != nil || got != want || word == "" {
			t.Errorf("%s: got %v, %q, %v", text, got, word, err)
		}
		if back := want.ToUTF8(data); string(back) != text {
			t.Errorf("%s came back as %s", text, back)
		}
	}
}
