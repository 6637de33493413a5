package board

import (
	"fmt"

	"msxbasic/internal/msx/sysvar"
)

const hookSize = 5

// checkHook warns when a byte is stored that brings to life a hook that is never called here.
func (b *Board) checkHook(addr uint16, value byte) {
	switch {
	case value == OpReturn || addr >= sysvar.HooksEnd || (addr-sysvar.HKEYI)%hookSize != 0:
	case addr <= sysvar.HKEYC, addr >= sysvar.HPINL && addr <= sysvar.HINLI, addr == sysvar.HOUTD, addr == sysvar.HLPTO:
	default:
		b.WarnOnce("hook", fmt.Sprintf("the program sets the hook at &H%04X, which is never called here", addr))
	}
}

// Hooked reports whether machine code runs in each frame, and so may change anything.
func (b *Board) Hooked() bool {
	return b.Mem[sysvar.HKEYI] != OpReturn || b.Mem[sysvar.HTIMI] != OpReturn
}

// CallHook runs a hook with a in the accumulator. It costs nothing while the hook holds a RET.
// It returns the accumulator that its caller has saved on the stack, where a hook may change it,
// and false if the hook has unwound the stack to skip the rest of the caller.
func (b *Board) CallHook(hook uint16, a byte) (saved byte, goOn bool) {
	if b.Mem[hook] == OpReturn {
		return a, true
	}
	return b.RunHook(hook, a)
}

// HookSkips runs a hook that takes no argument, and reports whether its caller is to do nothing more.
func (b *Board) HookSkips(hook uint16) bool {
	_, goOn := b.CallHook(hook, 0)
	return !goOn
}
