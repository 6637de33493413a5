package machine

import (
	"fmt"

	"msxbasic/internal/sysvar"
)

// The function keys.
const (
	FunctionKeys    = 10
	FunctionKeySize = 16 // bytes for each text, with the zero that ends it

	keysShown = FunctionKeys / 2
)

const (
	keyLineOn = 0xFF // in CNSDFG
	// modifierRow is the last scan of the matrix row whose lowest bit is clear while SHIFT is down.
	modifierRow = sysvar.NEWKEY + 6
)

// KeyText returns the bytes of the work area that hold the text of a function key, counted from 0.
func (m *Machine) KeyText(key int) []byte {
	return m.Mem[sysvar.FNKSTR+key*FunctionKeySize:][:FunctionKeySize]
}

// ResetKeyTexts is INIFNK: it gives the function keys their first texts, and leaves the screen alone.
func (m *Machine) ResetKeyTexts() {
	m.Spend(costResetKeys)
	for key, text := range [FunctionKeys]string{
		"color ", "auto ", "goto ", "list ", "run\r",
		fmt.Sprintf("color %d,%d,%d\r", startForeground, m.Profile.Background, m.Profile.Border),
		`cload"`, "cont\r", m.Profile.lastKeys[0], m.Profile.lastKeys[1],
	} {
		clear(m.KeyText(key))
		copy(m.KeyText(key), text)
	}
}

// ListKey prints a key's line of KEY LIST: all its bytes, with spaces for control codes.
func (m *Machine) ListKey(key int) {
	m.Spend(costListKey)
	for _, stored := range m.KeyText(key) {
		switch c, kind := m.ConvertChar(stored); {
		case kind == CharPrefix:
		case kind == CharGraphic:
			m.OutputText([]byte{codeGraphic, stored})
		case isPrintable(c):
			m.Output(c)
		default:
			m.Output(' ')
		}
	}
	m.OutputText([]byte{codeReturn, codeLineFeed})
}

// HideKeys is ERAFNK: it gives the bottom row back to the text, and blanks it.
func (m *Machine) HideKeys() {
	if m.hookSkips(hookHideKeys) {
		return
	}
	m.Spend(costSwitchKeys)
	m.Mem[sysvar.CNSDFG] = 0
	if m.InTextMode() {
		m.eraseRow(m.Mem[sysvar.CRTCNT])
	}
}

// RefreshKeys is FNKSB: it redraws the function-key line if that is on.
func (m *Machine) RefreshKeys() {
	m.Spend(costRefreshKeys)
	if m.Mem[sysvar.CNSDFG] != 0 {
		m.ShowKeys()
	}
}

// ShowKeys is DSPFNK: it shows five function keys on the bottom row, the second five while SHIFT is down.
func (m *Machine) ShowKeys() {
	if m.hookSkips(hookShowKeys) {
		return
	}
	m.Spend(costSwitchKeys)
	m.Mem[sysvar.CNSDFG] = keyLineOn
	if !m.InTextMode() {
		return
	}
	if m.Mem[sysvar.CSRY] == m.Mem[sysvar.CRTCNT] {
		m.Output(codeLineFeed)
	}
	m.Mem[sysvar.FNKSWI] = m.Mem[modifierRow] & 1
	first := 0
	if m.Mem[sysvar.FNKSWI] == 0 {
		first = keysShown
	}

	var line [256]byte
	for i := range line {
		line[i] = ' '
	}
	width := int(m.Mem[sysvar.LINLEN])
	size := max(0, width-(keysShown-1)) / keysShown
	for i := range keysShown {
		m.labelKey(first+i, line[i*(size+1):][:size])
	}
	copy(m.Mem[sysvar.LINWRK:][:wideColumns], line[:])
	m.writeVideo(m.cellAddress(cell{1, m.Mem[sysvar.CRTCNT]}), line[:width])
	m.Spend(costKeyLine + costKeyColumn*size + costCopyByte*width)
}

// labelKey puts the start of a key's text into a blank label. The zero at the end of the text does not stop it.
func (m *Machine) labelKey(key int, label []byte) {
	text := m.Mem[sysvar.FNKSTR+key*FunctionKeySize:]
	for i := 0; i < len(label); text = text[1:] {
		c, kind := m.ConvertChar(text[0])
		if kind == CharPrefix {
			continue
		}
		if kind == CharGraphic || c >= ' ' {
			label[i] = c
		}
		i++
	}
}
