package machine

// controllers is the state of what is plugged into the joystick ports.
type controllers struct{}

// readJoystickPort returns PSG register 14, given the value of register 15.
func (m *Machine) readJoystickPort(selection byte) byte { return 0xBF }
