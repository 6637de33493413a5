package keymap

import "msxbasic/internal/keys"

// Paddles and Ports are how many paddles and controller ports a machine has.
const (
	Paddles = 12
	Ports   = 2
)

// Keyboard is the keys and the controllers as a key script names them.
var Keyboard = &keys.Keyboard{
	Rows: names,
	Meant: map[string]string{
		"ENTER": "RETURN", "BACKSPACE": "BS", "ESCAPE": "ESC", "CONTROL": "CTRL", "INSERT": "INS", "DELETE": "DEL",
		"BREAK": "CTRL+STOP", "KANA": "CODE", "CAPSLOCK": "CAPS", "FIRE": "JOY1.A", "CLS": "SHIFT+HOME",
		"F6": "SHIFT+F1", "F7": "SHIFT+F2", "F8": "SHIFT+F3", "F9": "SHIFT+F4", "F10": "SHIFT+F5",
	},
	Shifted: `)!@#$%^&*(_|{}:"~<>?`, Plain: `0123456789-\[];'` + "`,./",
	Example:  "SPACE or CTRL+STOP (the plus key is SHIFT+=)",
	LineFeed: `only moves the cursor down; RETURN is \r`,
	Paddles:  Paddles, Ports: Ports,
	Dumps: []string{".sc2", ".sc0", ".sc1", ".sc3"},
	Cells: glyphs,
}

// glyphs turns text into the codes that stand in the screen's cells when it is printed.
func glyphs(text []byte) ([]byte, error) {
	const rubout = 0x7F
	var cells []byte
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c == graphicPrefix && i+1 < len(text) && text[i+1]&^controlBits == graphicOffset {
			i++
			c = text[i] - graphicOffset
		} else if c < ' ' || c == rubout {
			return nil, keys.NotShown(c)
		}
		cells = append(cells, c)
	}
	return cells, nil
}
