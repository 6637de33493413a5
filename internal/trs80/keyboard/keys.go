package keyboard

import (
	"msxbasic/internal/keys"
	"msxbasic/internal/trs80/board"
)

// Keys is the keyboard as a key script names it.
var Keys = &keys.Keyboard{
	Rows: []string{
		"@ A B C D E F G", "H I J K L M N O", "P Q R S T U V W", "X Y Z",
		"0 1 2 3 4 5 6 7", "8 9 : ; , - . /", "ENTER CLEAR BREAK UP DOWN LEFT RIGHT SPACE", "SHIFT",
	},
	Aliases: map[string]string{"RETURN": "ENTER"},
	Meant:   map[string]string{"BACKSPACE": "LEFT", "BS": "LEFT", "TAB": "RIGHT", "ESC": "SHIFT+UP", "ESCAPE": "SHIFT+UP", "STOP": "BREAK", "CLS": "CLEAR"},
	Shifted: `!"#$%&'()*<=>?`, Plain: "123456789:,-./",
	Example:  "SPACE or SHIFT+@ (the plus key is SHIFT+;)",
	LineFeed: `is the down arrow; ENTER is \r`,
	Dumps:    []string{".vram"},
	Cells:    cells,
}

// cells turns text into what the screen holds when it is printed, which has no small letters.
func cells(text []byte) ([]byte, error) {
	shown := make([]byte, len(text))
	for i, c := range text {
		if c < ' ' || c >= board.FirstSpaces {
			return nil, keys.NotShown(c)
		}
		shown[i] = board.Fold(c)
	}
	return shown, nil
}

// The codes of the keys that are not characters.
const (
	Break      = 0x01
	Left       = 0x08
	Right      = 0x09
	Down       = 0x0A
	Enter      = 0x0D
	ShiftLeft  = 0x18
	ShiftRight = 0x19
	ShiftUp    = 0x1B
	Clear      = 0x1F
	Pause      = 0x60 // SHIFT+@
)

const (
	rows = 7 // besides SHIFT's

	firstDigit   keys.Key = 4 * 8
	firstSign    keys.Key = 5*8 + 4 // from the comma on, SHIFT gives the higher code
	firstCommand keys.Key = 6 * 8
	downKey      keys.Key = 6*8 + 4
	shiftKey     keys.Key = 7 * 8
)

// code returns what a key types while others are held.
func code(key keys.Key, held *keys.Matrix) byte {
	const plain, shifted = "\r\x1f\x01[\n\b\t ", "\r\x1f\x01\x1b\x1a\x18\x19 "
	switch shift := held.IsDown(shiftKey); {
	case key >= firstCommand && shift:
		return shifted[key-firstCommand]
	case key >= firstCommand:
		return plain[key-firstCommand]
	case key >= firstDigit && shift == (key >= firstSign):
		return '0' + byte(key-firstDigit)
	case key >= firstDigit:
		return ' ' + byte(key-firstDigit)
	case shift && held.IsDown(downKey):
		return byte(key) // a control code
	case shift:
		return '`' + byte(key)
	}
	return '@' + byte(key)
}
