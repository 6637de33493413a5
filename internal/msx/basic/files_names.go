package basic

import (
	"bytes"

	"msxbasic/internal/fault"
	"msxbasic/internal/msx/sysvar"
)

// A deviceCode is the machine's number for a device.
type deviceCode byte

const (
	graphicsDevice deviceCode = 0xFC + iota
	screenDevice
	printerDevice
	cassetteDevice
)

var deviceNames = map[string]deviceCode{"GRP": graphicsDevice, "CRT": screenDevice, "LPT": printerDevice, "CAS": cassetteDevice}

// The parts of a file's name in FILNAM.
const (
	nameLength      = 8
	extensionLength = 3
)

// fileName parses a string that names a device and a file. Evaluating it leaves the name in FILNAM.
func (c *compiler) fileName() func() deviceCode {
	in, text := c.in, c.Text()
	evaluate := func() deviceCode { return in.splitFileName(text()) }
	c.Keep(func() int { return int(evaluate()) })
	return evaluate
}

func (in *BASIC) splitFileName(text []byte) deviceCode {
	if len(text) == 0 || text[0] < ':' { // as a digit is
		panic(fault.BadFileName)
	}
	code := cassetteDevice
	if prefix, rest, ok := bytes.Cut(text, []byte{':'}); ok && len(text) > 1 {
		if code, text = deviceNames[string(bytes.ToUpper(prefix))], rest; code == 0 {
			in.RaiseWithHint(fault.BadFileName, "the devices are CAS:, CRT:, GRP: and LPT:; drives belong to Disk BASIC")
		}
	}
	in.storeFileName(text)
	return code
}

// storeFileName fills FILNAM. A full stop moves on to the extension, and what does not fit is not looked at.
func (in *BASIC) storeFileName(text []byte) {
	stored, at := in.m.Bytes(sysvar.FILNAM, nameLength+extensionLength), 0
	copy(stored, bytes.Repeat([]byte{' '}, len(stored)))
	for ; len(text) > 0 && at < len(stored); text = text[1:] {
		switch b := text[0]; {
		case b < ' ' || b == '.' && (at == 0 || at > nameLength):
			panic(fault.BadFileName)
		case b == '.':
			at = nameLength
		default:
			stored[at] = b
			at++
		}
	}
}
