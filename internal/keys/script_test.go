package keys_test

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"

	"msxbasic/internal/clock"
	"msxbasic/internal/keys"
	"msxbasic/internal/msx/keymap"
)

// encode knows ASCII, one accented letter and one graphic character.
func encode(text string) ([]byte, error) {
	if strings.Contains(text, "€") || !utf8.ValidString(text) {
		return nil, errors.New("no such character")
	}
	return []byte(strings.NewReplacer("é", "\x82", "☺", "\x01A").Replace(text)), nil
}

const everyVerb = `# a comment
wait for "Name? ☺" within 10s   # "quoted" in a comment
type "é\x82\101\e\\\" #\r"
TYPE "PRINT "HI""
down joy2.a + LEFT

wait 1.5f
up \
paddle 12 200
touch 2 10 20
touch 2 off
snapshot "a b\c.PNG"
stop
`

func TestEveryVerb(t *testing.T) {
	want := []keys.Step{
		{Action: keys.WaitFor, Line: 2, Text: "Name? \x01", Time: keys.Lasting(10, 0)},
		{Action: keys.Type, Line: 3, Text: "\x82\x82A\x1b\\\" #\r"},
		{Action: keys.Type, Line: 4, Text: `PRINT "HI"`},
		{Action: keys.KeysDown, Line: 5, Text: string([]byte{(keymap.JoystickRow+1)*8 + 4, byte(keymap.Left)})},
		{Action: keys.Wait, Line: 7, Time: keys.Lasting(0, 1500)},
		{Action: keys.KeysUp, Line: 8, Text: string([]byte{1*8 + 4})},
		{Action: keys.Paddle, Line: 9, Device: 11, X: 200},
		{Action: keys.Touch, Line: 10, Device: 1, X: 10, Y: 20},
		{Action: keys.Lift, Line: 11, Device: 1},
		{Action: keys.Snapshot, Line: 12, Text: `a b\c.PNG`},
		{Action: keys.End, Line: 13},
	}
	wide := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		text, _ := unicode.UTF16(order, mark).NewEncoder().String(everyVerb)
		return text
	}
	for name, src := range map[string]string{
		"plain":              everyVerb,
		"BOM and CRLF":       "\ufeff" + strings.ReplaceAll(everyVerb, "\n", "\r\n"),
		"CR and CTRL+Z":      strings.ReplaceAll(everyVerb, "\n", "\r") + "\x1a",
		"CR CR LF":           strings.ReplaceAll(everyVerb, "\n", "\r\r\n"),
		"no last line end":   strings.TrimSpace(everyVerb),
		"UTF-16":             wide(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16, big-endian": wide(unicode.BigEndian, unicode.UseBOM),
		"UTF-16, no mark":    wide(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		if script, err := keymap.Keyboard.Parse("k", []byte(src), encode); err != nil || !reflect.DeepEqual(script.Steps(), want) {
			t.Errorf("%s: got %+v, %v", name, script, err)
		}
	}
}

func TestMistakes(t *testing.T) {
	for src, want := range map[string]string{
		"\n\ntpye \"a\"":                     `k:3: unknown verb "tpye"; did you mean "type"?`,
		"press RETRUN":                       `k:1: press: unknown key "RETRUN"; did you mean "RETURN"?`,
		"press enter":                        `did you mean "RETURN"?`,
		"press ?":                            `did you mean "SHIFT+/"?`,
		"down JOY3.UP":                       `did you mean "JOY1.UP"?`,
		"press CTRL+":                        "want key names joined by +",
		"press A B":                          `unexpected "B"`,
		"repeat 0\nend":                      "k:1: repeat: the count must be from 1 to 1000000",
		"\nrepeat 2\npress A":                `k:2: repeat: there is no "end"`,
		"end":                                `k:1: end: there is no "repeat"`,
		"repeat 9999\nrepeat 9999\nend\nend": "k:4: end: with the repeat in line 1, the script would play over",
		`wait until "x"`:                     `want: wait until gone "TEXT"`,
		"wait 5":                             `want a time such as 500ms, 2s or 30f, but found "5"`,
		"wait -1s":                           "want a time",
		"wait 5sec":                          `unknown unit "sec"; did you mean "s"?`,
		"wait 999999999999s":                 "too long",
		`wait "x"`:                           `needs "for"`,
		`wait fro "x"`:                       `did you mean "for"?`,
		`wait for "x" in 2s`:                 `did you mean "within"?`,
		`wait for "x" within 0s`:             "more than 0",
		`wait for "x\r"`:                     `\x0d never shows`,
		`wait for ""`:                        "empty",
		"type hello":                         "want text in straight double quotes",
		`type "a\"`:                          "closing quote is missing",
		`type "\q"`:                          `bad escape at "\q"`,
		`type "\x4"`:                         "bad escape",
		`type "€"`:                           "k:1: type: no such character",
		"type \"Jos\xe9\"":                   "k:1: type: the text is not UTF-8",
		"paddle 13 0":                        "the paddle must be from 1 to 12",
		"paddle 1 256":                       "the position must be from 0 to 255",
		"touch 1 5":                          "Y must be from 0 to 255, but found nothing",
		"touch 1 of":                         `want X and Y, or "off"`,
		"snapshot a.pgn":                     `did you mean ".png"?`,
		"stop now\nstpo":                     "k:1: stop: unexpected \"now\" at the end of the line\nk:2: unknown verb",
		"\x1b[2J":                            `"\x1b[2J"`,
		"press A\x00":                        "k: not a key script",
		"\xff\xfes\x00t":                     "cut in the middle",
		strings.Repeat("#", 4<<20+1):         "over 4 MiB",
	} {
		if _, err := keymap.Keyboard.Parse("k", []byte(src), encode); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %s", src, err, want)
		}
	}
}

func TestRepeat(t *testing.T) {
	script, err := keymap.Keyboard.Parse("k", []byte("repeat 2\n type \"a\"\n REPEAT 3\n  wait 1s\n end\nend\nrepeat 5\nend\npress A"), encode)
	if err != nil {
		t.Fatal(err)
	}
	var got []keys.Action
	for player := script.Play(); !player.Done(); player.Next() {
		got = append(got, player.Step().Action)
	}
	if want := []keys.Action{keys.Type, keys.Wait, keys.Wait, keys.Wait, keys.Type, keys.Wait, keys.Wait, keys.Wait, keys.KeysDown, keys.Wait, keys.KeysUp, keys.Wait}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestLineFeedDrawsAWarning(t *testing.T) {
	for src, want := range map[string]int{`type "21\n"`: 1, `type "21\r\n"`: 1, `type "a\\n"`: 0, `type "\x0a"`: 0} {
		if script, err := keymap.Keyboard.Parse("k", []byte(src), encode); err != nil || len(script.Warnings) != want {
			t.Errorf("%s: got %+v, %v", src, script, err)
		}
	}
}

// BenchmarkLargestScript shows what a script of the most lines takes.
func BenchmarkLargestScript(b *testing.B) {
	src := []byte(strings.Repeat("up A\n", keys.MaxSize/len("up A\n")))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := keymap.Keyboard.Parse("k", src, encode); err != nil {
			b.Fatal(err)
		}
	}
}

func TestNativeText(t *testing.T) {
	script, err := keymap.Keyboard.Parse("k", []byte("type \"Jos\x82\\r\""), keys.OrNative(encode))
	if err != nil || script.Steps()[0].Text != "Jos\x82\r" {
		t.Errorf("got %+v, %v", script, err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add([]byte(everyVerb))
	f.Add([]byte("repeat 2\nrepeat 3\npress A\nend\nwait until gone \"x\"\nend"))
	f.Add([]byte("\xff\xfeu\x00p\x00 \x00A\x00"))
	f.Add([]byte("press CTRL+STOP\r\ntype \"\xe9\\7\"\r\nwait 20ms"))
	f.Fuzz(func(t *testing.T, src []byte) {
		script, err := keymap.Keyboard.Parse("k", src, encode)
		if err != nil {
			if message := err.Error(); !strings.HasPrefix(message, "k:") || strings.ContainsAny(message, "\x1b\r") {
				t.Fatalf("bad message %q", message)
			}
			return
		}
		var matrix keys.Matrix
		for player, n := script.Play(), 0; !player.Done() && n < 1000; n++ {
			step := *player.Step()
			if player.Next(); step.Action == keys.KeysDown {
				for key := range step.Keys() {
					matrix.Set(key, true)
				}
			}
			if step.Line < 1 || step.Time.Cycles(clock.NTSC, clock.NTSC/50) < 0 || step.Device >= keymap.Paddles {
				t.Fatalf("bad step %+v", step)
			}
		}
		for row, sensed := range keymap.Sensed(&matrix) {
			if matrix[row]&^sensed != 0 {
				t.Fatalf("a key of row %d is down and not sensed", row)
			}
		}
	})
}
