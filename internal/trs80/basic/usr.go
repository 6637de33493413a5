package basic

import "msxbasic/internal/system"

var usrFamily = family{}

// connectProcessor gives the board its way to run machine code.
func (in *BASIC) connectProcessor() {
	in.m.Execute = func(addr, _ uint16, _ byte) byte {
		system.Crash("machine code at %d cannot be run", addr)
		return 0
	}
}
