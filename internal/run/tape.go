package run

import "msxbasic/internal/fault"

var tapeFamily = family{}

// runFile compiles a RUN that names a file, after RUN.
func (c *compiler) runFile() { c.absent() }

// openCassette opens the file named in FILNAM, whose control block is at this address.
func (in *Interpreter) openCassette(control uint16, mode fileMode) device { panic(fault.DeviceIO) }
