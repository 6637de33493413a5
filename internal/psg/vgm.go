package psg

import (
	"encoding/binary"
	"errors"
	"io"
	"math"

	"msxbasic/internal/clock"
	"msxbasic/internal/sound"
)

// The header of VGM 1.51: the offsets of its fields, and their values here.
const (
	vgmEndAt     = 0x04 // counted from this field
	vgmVersionAt = 0x08
	vgmSamplesAt = 0x18
	vgmDataAt    = 0x34 // counted from this field
	vgmClockAt   = 0x74 // of the AY-3-8910; the chip type after it stays 0
	vgmFlagsAt   = 0x79

	vgmHeaderSize   = 0x80
	vgmVersion      = 0x151
	vgmLegacyOutput = 0x01 // the format's default flag
	vgmRate         = 44100
	chipHz          = (Hz + 1) / 2
)

// The commands of the log.
const (
	vgmWait      = 0x61 // and a 16-bit number of samples
	vgmEnd       = 0x66
	vgmShortWait = 0x70 // plus the number of samples, less one
	vgmWrite     = 0xA0 // and a register and its value

	maxShortWait = 16
)

const (
	vgmBatch   = 64 << 10
	vgmMaxHeld = 32 << 20
)

var (
	errVGMTooLong = errors.New("the sound is too long for a VGM log, which holds 27 hours or 4 GiB")
	errVGMPipe    = errors.New("a VGM log of over 32 MiB needs a file, not a pipe")
)

// VGM is a Listener that logs the register writes in the VGM format. Its header
// holds the length, so a log for a pipe waits in memory until Close.
type VGM struct {
	out     sound.Output
	log     []byte // not yet written; at first, with room for the header
	written int64
	samples int64 // waited so far
}

// NewVGM returns a VGM that writes to w.
func NewVGM(w io.Writer) *VGM {
	return &VGM{out: sound.NewOutput(w), log: make([]byte, vgmHeaderSize)}
}

// Write implements Listener. Errors wait for Close. VGM has no place for the click.
func (v *VGM) Write(at int64, register, value byte) {
	if register == Click || v.out.Err != nil {
		return
	}
	v.waitUntil(at)
	v.log = append(v.log, vgmWrite, register, value)
	switch {
	case v.out.Seekable && len(v.log) >= vgmBatch:
		v.flush()
	case len(v.log) > vgmMaxHeld:
		v.out.Fail(errVGMPipe)
	}
}

// Close ends the log at the given cycle. It does not close the writer.
func (v *VGM) Close(end int64) error {
	v.waitUntil(end)
	v.log = append(v.log, vgmEnd)
	header := v.header()
	if v.written == 0 {
		copy(v.log, header)
		v.flush()
	} else {
		v.flush()
		v.out.MendHeader(header)
	}
	return v.out.Err
}

func (v *VGM) waitUntil(at int64) {
	due := clock.Rate(Hz).Ticks(at, vgmRate)
	if due > math.MaxUint32 {
		v.out.Fail(errVGMTooLong)
		return
	}
	for v.samples < due {
		wait := min(due-v.samples, math.MaxUint16)
		v.samples += wait
		if wait <= maxShortWait {
			v.log = append(v.log, vgmShortWait+byte(wait-1))
		} else {
			v.log = binary.LittleEndian.AppendUint16(append(v.log, vgmWait), uint16(wait))
		}
	}
}

func (v *VGM) flush() {
	if v.written += int64(len(v.log)); v.written > math.MaxUint32 {
		v.out.Fail(errVGMTooLong)
	}
	v.out.Put(v.log)
	v.log = v.log[:0]
}

func (v *VGM) header() []byte {
	h := make([]byte, vgmHeaderSize)
	copy(h, "Vgm ")
	put := func(at int, value int64) { binary.LittleEndian.PutUint32(h[at:], uint32(value)) }
	put(vgmEndAt, v.written+int64(len(v.log))-vgmEndAt)
	put(vgmVersionAt, vgmVersion)
	put(vgmSamplesAt, v.samples)
	put(vgmDataAt, vgmHeaderSize-vgmDataAt)
	put(vgmClockAt, chipHz)
	h[vgmFlagsAt] = vgmLegacyOutput
	return h
}
