package record

import (
	"msxbasic/internal/clock"
	"msxbasic/internal/render"
	"msxbasic/internal/sound"
	"msxbasic/internal/system"
	"msxbasic/internal/vram"
)

// An observer notes a run's sound and screen, in the form that one kind of machine's records have.
type observer interface {
	sound.Listener
	complete(*Record, system.Result)
}

// observers has an entry for the Machine of each dialect.
var observers = map[string]func(*system.Model) observer{
	"MSX":    func(m *system.Model) observer { return chips{m.Rate, Sound{}} },
	"TRS-80": func(m *system.Model) observer { return &bare{rate: m.Rate} },
}

// chips observes a sound chip and a video chip.
type chips struct {
	rate clock.Rate
	psg  Sound
}

func (c chips) Write(at int64, register, value byte) { c.psg.Add(c.rate.Seconds(at), register, value) }

func (c chips) complete(r *Record, result system.Result) {
	r.PSG, r.VDP, r.VRAM = c.psg, result.Registers, result.Dump[len(result.Dump)-vram.Size:]
	screen := &vram.VDP{Mem: [vram.Size]byte(r.VRAM), Reg: r.VDP}
	for _, colour := range render.Draw(screen).Pixels {
		r.Pixels = append(r.Pixels, max(colour, render.Black))
	}
}

// bare observes a port that plays a wave, and a screen of cells.
type bare struct {
	rate clock.Rate
	wave Wave
}

func (b *bare) Write(at int64, _, bits byte) { b.wave.Add(b.rate.Seconds(at), bits) }

func (b *bare) complete(r *Record, result system.Result) {
	r.Console, r.Tone, r.VRAM = Printed(r.Console), b.wave.Tone(), result.Dump
}
