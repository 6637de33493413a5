package machine

// startScreen sets up the screen and its work area as a run finds them. The cycles that it spends are not counted.
func (m *Machine) startScreen() {}

// ToText is TOTEXT: it leaves a graphics mode for the latest text mode.
func (m *Machine) ToText() {}
