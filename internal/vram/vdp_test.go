package vram

import "testing"

func control(v *VDP, bytes ...byte) {
	for _, b := range bytes {
		v.WriteControl(b)
	}
}

func TestDataPortWrapsAndReadsAhead(t *testing.T) {
	var v VDP
	control(&v, 0xFF, controlWrite|0x3F)
	v.WriteData(1)
	v.WriteData(2)
	control(&v, 0xFF, 0x3F)
	v.Mem[Size-1] = 9
	if got, want := [2]byte{v.ReadData(), v.ReadData()}, [2]byte{1, 2}; got != want {
		t.Errorf("read %v, want %v", got, want)
	}
}

func TestPeekAndPokeLeaveTheAddressJustPast(t *testing.T) {
	var v VDP
	v.Poke(0x1900, 77)
	v.WriteData(83)
	if got, want := [2]byte{v.Peek(0x1900), v.ReadData()}, [2]byte{77, 83}; got != want {
		t.Errorf("read %v, want %v", got, want)
	}
}

func TestRegistersKeepOnlyTheirBits(t *testing.T) {
	var v VDP
	control(&v, 0x12)
	v.ReadStatus() // abandons that pair
	control(&v, 0xFF, controlRegister|2, 0xFF, controlRegister|15)
	if want := [8]byte{2: 0x0F, 7: 0xFF}; v.Reg != want {
		t.Errorf("registers %v, want %v", v.Reg, want)
	}
}

func TestMemorySizeBitShufflesMemory(t *testing.T) {
	v := VDP{Reg: [8]byte{1: R1Memory16K}, Mem: [Size]byte{0x0041: 1, 0x3000: 2}}
	before := v.Mem
	if v.SetRegister(1, 0); v.Mem != [Size]byte{0x1001: 1, 0x2800: 2} {
		t.Error("the bytes are not where 4 KiB chips have them")
	}
	if v.SetRegister(1, R1Memory16K); v.Mem != before {
		t.Error("the bytes have not come back")
	}
}
