package keys

import (
	"slices"
	"strings"
)

// The rows of a Matrix: the keyboard's, then one for each controller port.
const (
	KeyboardRows = 11
	JoystickRow  = KeyboardRows    // port 1; port 2 follows
	PadRow       = JoystickRow + 2 // the buttons of both touch pads
	rows         = PadRow + 1
)

// A Key is a switch of the keyboard or of a controller: its row times 8, plus its bit.
type Key uint8

// The keys that the machine treats specially.
const (
	Dead Key = 2*8 + 5
	A    Key = 2*8 + 6
	Z    Key = 5*8 + 7
)

// Rows 6 to 8, and the start of the numeric keypad.
const (
	Shift Key = 6*8 + iota
	Ctrl
	Graph
	Caps
	Code
	F1
	F2
	F3
	F4
	F5
	Esc
	Tab
	Stop
	Backspace
	Select
	Return
	Space
	Home
	Insert
	Delete
	Left
	Up
	Down
	Right
	Keypad
)

// PadButton is the button of the touch pad in port 1; that of port 2 follows.
const PadButton Key = PadRow * 8

// layout names the keys of each row from bit 0 up, as the international keyboard labels them.
var layout = [rows]string{
	"0 1 2 3 4 5 6 7",
	`8 9 - = \ [ ] ;`,
	"' ` , . / DEAD A B",
	"C D E F G H I J",
	"K L M N O P Q R",
	"S T U V W X Y Z",
	"SHIFT CTRL GRAPH CAPS CODE F1 F2 F3",
	"F4 F5 ESC TAB STOP BS SELECT RETURN",
	"SPACE HOME INS DEL LEFT UP DOWN RIGHT",
	"NUM.TIMES NUM.PLUS NUM.DIVIDE NUM.0 NUM.1 NUM.2 NUM.3 NUM.4",
	"NUM.5 NUM.6 NUM.7 NUM.8 NUM.9 NUM.MINUS NUM.COMMA NUM.POINT",
	"JOY1.UP JOY1.DOWN JOY1.LEFT JOY1.RIGHT JOY1.A JOY1.B",
	"JOY2.UP JOY2.DOWN JOY2.LEFT JOY2.RIGHT JOY2.A JOY2.B",
	"PAD1.BUTTON PAD2.BUTTON",
}

// Row is the row of the matrix that k is in.
func (k Key) Row() int { return int(k / 8) }

// Mask is k's bit in its row.
func (k Key) Mask() byte { return 1 << (k % 8) }

// Named finds a key by its name in scripts, in either case.
func Named(name string) (Key, bool) {
	name = strings.ToUpper(name)
	for row, names := range layout {
		if !strings.Contains(names, name) {
			continue
		}
		if bit := slices.Index(strings.Fields(names), name); bit >= 0 {
			return Key(row*8 + bit), true
		}
	}
	return 0, false
}

// keyNames lists every key's name.
func keyNames() []string { return strings.Fields(strings.Join(layout[:], " ")) }

// A Matrix holds which keys are down. In the zero value none is.
type Matrix [rows]byte

// Set puts a key down or lets it up.
func (m *Matrix) Set(k Key, down bool) {
	m[k.Row()] &^= k.Mask()
	if down {
		m[k.Row()] |= k.Mask()
	}
}

// IsDown reports whether a key is down.
func (m *Matrix) IsDown(k Key) bool { return m[k.Row()]&k.Mask() != 0 }

// diodes marks the keys of SHIFT's row that pass current one way only: SHIFT, GRAPH and CODE.
const diodes = 1<<(Shift%8) | 1<<(Graph%8) | 1<<(Code%8)

// Sensed returns the keys that seem to be down. Two rows with a key down in the same column are
// wired together, so three corners of a rectangle make a ghost of the fourth.
func (m *Matrix) Sensed() Matrix {
	sensed := *m
	for spreading := true; spreading; {
		spreading = false
		for from := range KeyboardRows {
			passed := sensed[from]
			if from == Shift.Row() {
				passed &^= diodes
			}
			for to := 0; passed != 0 && to < KeyboardRows; to++ {
				if sensed[from]&sensed[to] != 0 && passed&^sensed[to] != 0 {
					sensed[to] |= passed
					spreading = true
				}
			}
		}
	}
	return sensed
}
