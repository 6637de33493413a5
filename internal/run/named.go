package run

// An operand is a compiled variable that a string names.
type operand struct {
	evaluate func() Value
	cost     int
}

func (in *Interpreter) compileOperand(addr uint16) operand {
	c := in.newCompiler()
	var v Value
	run, cost := c.apart(func() {
		c.seek(addr)
		evaluate := c.variableValue().Value()
		c.Do(func() { v = evaluate() })
	})
	return operand{evaluate: func() Value { run(); return v }, cost: cost}
}

// ValueNamed returns the value of the variable whose name, with a sign after it, has been put into BUF.
func (in *Interpreter) ValueNamed(text []byte) Value {
	o, ok := in.code.operands[string(text)]
	if !ok {
		o = in.compileOperand(in.At.BUF)
		in.code.operands[string(text)] = o
	}
	in.m.Spend(o.cost)
	return o.evaluate()
}
