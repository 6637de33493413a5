// Package keymap holds the MSX's keyboards: where each key is, and what it types in each country.
package keymap

import "msxbasic/internal/keys"

// The rows of a Matrix: the keyboard's, then one for each controller port.
const (
	KeyboardRows = 11
	JoystickRow  = KeyboardRows    // port 1; port 2 follows
	PadRow       = JoystickRow + 2 // the buttons of both touch pads
)

// The keys that the machine treats specially.
const (
	Dead keys.Key = 2*8 + 5
	A    keys.Key = 2*8 + 6
	Z    keys.Key = 5*8 + 7
)

// Rows 6 to 8, and the start of the numeric keypad.
const (
	Shift keys.Key = 6*8 + iota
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
const PadButton keys.Key = PadRow * 8

// names has the keys of each row from bit 0 up, as the international keyboard labels them.
var names = []string{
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

// diodes marks the keys of SHIFT's row that pass current one way only: SHIFT, GRAPH and CODE.
const diodes = 1<<(Shift%8) | 1<<(Graph%8) | 1<<(Code%8)

// Sensed returns the keys that seem to be down. Two rows with a key down in the same column are
// wired together, so three corners of a rectangle make a ghost of the fourth.
func Sensed(m *keys.Matrix) keys.Matrix {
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
