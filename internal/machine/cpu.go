package machine

// cpu is the processor, for the programs that have machine code.
type cpu struct{}

// Call runs the machine code or the BIOS entry at addr until it returns, with its stack below sp.
func (m *Machine) Call(addr, sp uint16) {}

// callHook runs a hook with a in the accumulator. It costs nothing while the hook holds a RET.
func (m *Machine) callHook(hook uint16, a byte) {}
