package z80

// An instruction is what an opcode does and how long it takes.
type instruction struct {
	cycles int // the data sheet's T-states; for a branch or a repeat, the shorter case
	run    func(c *CPU, op byte)
}

// A row gives one instruction to every opcode that matches a pattern of bits,
// in which a letter stands for either value.
type row struct {
	pattern string
	cycles  int
	run     func(c *CPU, op byte)
}

// mainOpcodes is the instructions of one opcode byte, which DD and FD turn to
// IX and IY. Of two rows that match, the later holds.
var mainOpcodes = decode([]row{
	{"01dddsss", 4, loadRegister},       // LD r,r'
	{"01ddd110", 7, loadFromMemory},     // LD r,(HL)
	{"01110sss", 7, storeRegister},      // LD (HL),r
	{"00ddd110", 7, loadImmediate},      // LD r,n
	{"00110110", 10, storeImmediate},    // LD (HL),n
	{"000p1010", 7, loadAIndirect},      // LD A,(BC)  LD A,(DE)
	{"000p0010", 7, storeAIndirect},     // LD (BC),A  LD (DE),A
	{"00111010", 13, loadADirect},       // LD A,(nn)
	{"00110010", 13, storeADirect},      // LD (nn),A
	{"00pp0001", 10, loadPairImmediate}, // LD rr,nn
	{"00101010", 16, loadPairDirect},    // LD HL,(nn)
	{"00100010", 16, storePairDirect},   // LD (nn),HL
	{"11111001", 6, loadStackPointer},   // LD SP,HL
	{"11pp0101", 11, pushPair},          // PUSH rr
	{"11pp0001", 10, popPair},           // POP rr
	{"11101011", 4, exchangeDEHL},       // EX DE,HL
	{"00001000", 4, exchangeAF},         // EX AF,AF'
	{"11011001", 4, exchangeSets},       // EXX
	{"11100011", 19, exchangeStack},     // EX (SP),HL
	{"10ooosss", 4, operateRegister},    // ADD ADC SUB SBC AND XOR OR CP r
	{"10ooo110", 7, operateMemory},      // the same with (HL)
	{"11ooo110", 7, operateImmediate},   // the same with n
	{"00ddd10o", 4, countRegister},      // INC r  DEC r
	{"0011010o", 11, countMemory},       // INC (HL)  DEC (HL)
	{"00ppo011", 6, countPair},          // INC rr  DEC rr
	{"00pp1001", 11, addPair},           // ADD HL,rr
	{"00100111", 4, decimalAdjust},      // DAA
	{"00101111", 4, complement},         // CPL
	{"00110111", 4, setCarry},           // SCF
	{"00111111", 4, complementCarry},    // CCF
	{"000oo111", 4, rotateA},            // RLCA RRCA RLA RRA
	{"11001011", 0, bitPrefix},          // CB
	{"11101101", 0, extendedPrefix},     // ED
	{"00000000", 4, nothing},            // NOP
	{"01110110", 4, halt},               // HALT
	{"11110011", 4, disableInterrupts},  // DI
	{"11111011", 4, enableInterrupts},   // EI
	{"11000011", 10, jump},              // JP nn
	{"11ccc010", 10, jumpIf},            // JP cc,nn
	{"11101001", 4, jumpIndirect},       // JP (HL)
	{"00011000", 7, jumpRelative},       // JR e
	{"001cc000", 7, jumpRelativeIf},     // JR cc,e
	{"00010000", 8, decrementAndJump},   // DJNZ e
	{"11001101", 17, call},              // CALL nn
	{"11ccc100", 10, callIf},            // CALL cc,nn
	{"11001001", 10, ret},               // RET
	{"11ccc000", 5, retIf},              // RET cc
	{"11ttt111", 11, restart},           // RST t
	{"11011011", 11, inputDirect},       // IN A,(n)
	{"11010011", 11, outputDirect},      // OUT (n),A
})

// extendedOpcodes is the instructions after ED, with the time of both bytes.
var extendedOpcodes = decode([]row{
	{"xxxxxxxx", 8, nothing},
	{"01pp1011", 20, loadPairDirect},      // LD rr,(nn)
	{"01pp0011", 20, storePairDirect},     // LD (nn),rr
	{"01000111", 9, loadI},                // LD I,A
	{"01001111", 9, loadR},                // LD R,A
	{"01010111", 9, loadAFromI},           // LD A,I
	{"01011111", 9, loadAFromR},           // LD A,R
	{"01xxx100", 8, negate},               // NEG
	{"01pp1010", 15, addPairWithCarry},    // ADC HL,rr
	{"01pp0010", 15, subtractPair},        // SBC HL,rr
	{"01101111", 18, rotateDigitsLeft},    // RLD
	{"01100111", 18, rotateDigitsRight},   // RRD
	{"01xmm110", 8, setInterruptMode},     // IM m
	{"01xxx101", 14, returnFromInterrupt}, // RETN  RETI
	{"01ddd000", 12, inputRegister},       // IN r,(C)
	{"01sss001", 12, outputRegister},      // OUT (C),r
	{"101rd000", 16, blockLoad},           // LDI LDD LDIR LDDR
	{"101rd001", 16, blockCompare},        // CPI CPD CPIR CPDR
	{"101rd010", 16, blockInput},          // INI IND INIR INDR
	{"101rd011", 16, blockOutput},         // OUTI OUTD OTIR OTDR
})

// bitOpcodes is the instructions after CB, with the time of both bytes.
var bitOpcodes = decode([]row{
	{"xxxxxsss", 8, modifyRegister}, // RLC RRC RL RR SLA SRA SLL SRL RES SET r
	{"xxxxx110", 15, modifyMemory},  // the same with (HL)
	{"01bbbsss", 8, testRegister},   // BIT b,r
	{"01bbb110", 12, testMemory},    // BIT b,(HL)
})

// decode spreads rows over the 256 opcodes.
func decode(rows []row) (table [256]instruction) {
	for _, r := range rows {
		var fixed, free byte
		for _, bit := range r.pattern {
			fixed = fixed<<1 | flagIf(bit == '1', 1)
			free = free<<1 | flagIf(bit != '0' && bit != '1', 1)
		}
		// (bits-1)&free counts down through the combinations of the free bits.
		for bits := free; ; bits = (bits - 1) & free {
			table[fixed|bits] = instruction{r.cycles, r.run}
			if bits == 0 {
				break
			}
		}
	}
	return table
}

// extendedPrefix runs an ED instruction, on which DD and FD have no effect.
func extendedPrefix(c *CPU, _ byte) {
	c.prefix = 0
	op := c.fetchOpcode()
	c.execute(&extendedOpcodes[op], op)
}
