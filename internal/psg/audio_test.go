package psg

import (
	"math"
	"math/cmplx"
	"slices"
	"testing"

	"msxbasic/internal/sound"
)

// These tests measure the audio, as it is read back from a WAV.

const (
	onlyToneA  = 0xBE
	onlyNoiseA = 0xB7
	noSources  = 0xBF
)

func tone(period int, volume byte) score {
	return score{}.at(0, Mixer, onlyToneA, ToneA, byte(period), ToneA+1, byte(period>>8), VolumeA, volume)
}

func frequency(period int) float64 { return Hz / 2.0 / 16 / float64(period) }

// pitch times the upward zero crossings, in Hz. A wave must fall well below
// zero between two of them, so that ripples do not count.
func pitch(samples []int, rate int) float64 {
	var crossings []float64
	trough, armed := slices.Min(samples)/2, false
	for i := 1; i < len(samples); i++ {
		before, after := samples[i-1], samples[i]
		armed = armed || before < trough
		if armed && before < 0 && after >= 0 {
			crossings, armed = append(crossings, float64(i)-float64(after)/float64(after-before)), false
		}
	}
	last := len(crossings) - 1
	return float64(last*rate) / (crossings[last] - crossings[0])
}

// amplitude returns the strength of one frequency, through a Hann window.
func amplitude(samples []int, rate int, hz float64) float64 {
	var sum complex128
	n := float64(len(samples))
	for i, s := range samples {
		window := 1 - math.Cos(2*math.Pi*float64(i)/n)
		sum += cmplx.Rect(float64(s)*window, 2*math.Pi*hz*float64(i)/float64(rate))
	}
	return 2 * cmplx.Abs(sum) / n
}

func decibels(ratio float64) float64 { return 20 * math.Log10(ratio) }

func TestPitchOfEachA(t *testing.T) {
	for _, rate := range []int{sound.DefaultRate, 48000} {
		for octave, period := range []int{2034, 1017, 509, 254, 127, 64, 32, 16} {
			got := pitch(tone(period, 15).hear(t, rate, 0.3)[rate/10:], rate)
			if want := frequency(period); math.Abs(got/want-1) > 0.001 {
				t.Errorf("A%d at %d Hz is %.2f Hz, want %.2f", octave+1, rate, got, want)
			}
		}
	}
}

// All that is not the tone itself, or its third harmonic, is an alias or noise.
func TestAliasesOf7kHz(t *testing.T) {
	const period = 16
	samples := tone(period, 15).hear(t, sound.DefaultRate, 0.15)[sound.DefaultRate/10:]
	hz := frequency(period)
	fundamental := amplitude(samples, sound.DefaultRate, hz)
	worst := 0.0
	for probe := 60.0; probe < sound.DefaultRate/2; probe += 20 {
		if math.Abs(probe-hz) > 400 && math.Abs(probe-3*hz) > 400 {
			worst = max(worst, amplitude(samples, sound.DefaultRate, probe))
		}
	}
	down := decibels(fundamental / worst)
	t.Logf("the strongest alias is %.0f dB down", down)
	if down < 60 {
		t.Error("want 60 dB or more")
	}
}

func TestVolumeStepsAre3dB(t *testing.T) {
	strength := func(volume byte) float64 {
		return amplitude(tone(112, volume).hear(t, sound.DefaultRate, 0.1), sound.DefaultRate, frequency(112))
	}
	for volume := byte(2); volume <= 15; volume++ {
		if step := decibels(strength(volume) / strength(volume-1)); math.Abs(step-3.01) > 0.1 {
			t.Errorf("volume %d is %.2f dB above the one before", volume, step)
		}
	}
	if strength(0) != 0 {
		t.Error("volume 0 is not silent")
	}
}

func TestEnvelopeShapes(t *testing.T) {
	const (
		down, up  = "FEDCBA9876543210", "0123456789ABCDEF"
		low, high = "0000000000000000", "FFFFFFFFFFFFFFFF"
		period    = 0x0400
		carrier   = 56
		step      = float64(period*envelopeUnit) / Hz
	)
	for shape, want := range [16]string{
		down + low + low, down + low + low, down + low + low, down + low + low,
		up + low + low, up + low + low, up + low + low, up + low + low,
		down + down + down, down + low + low, down + up + down, down + high + high,
		up + up + up, up + high + high, up + down + up, up + low + low,
	} {
		samples := tone(carrier, UseEnvelope).at(0, EnvelopePeriod+1, period>>8, EnvelopeShape, byte(shape)).
			hear(t, sound.DefaultRate, step*float64(len(want)))
		var got []byte
		for i := range len(want) {
			from, to := (float64(i)+0.1)*step*sound.DefaultRate, (float64(i)+0.9)*step*sound.DefaultRate
			// A square wave's fundamental is 2/π of its height.
			height := amplitude(samples[int(from):int(to)], sound.DefaultRate, frequency(carrier)) * math.Pi / 2
			volume := max(15+math.Round(decibels(height/float64(levels[15]))/3.01), 0)
			got = append(got, up[int(volume)])
		}
		if string(got) != want {
			t.Errorf("shape %d:\n got %s\nwant %s", shape, got, want)
		}
	}
}

func TestWritingTheShapeRestartsIt(t *testing.T) {
	samples := tone(100, UseEnvelope).at(0, EnvelopePeriod, 100, EnvelopeShape, 0).at(0.2, EnvelopeShape, 0).hear(t, 10000, 0.3)
	if quiet, loud := slices.Max(samples[1500:1900]), slices.Max(samples[2000:2100]); quiet != 0 || loud < 3000 {
		t.Errorf("the peak is %d before the second write and %d after it", quiet, loud)
	}
}

func TestPeriodZero(t *testing.T) {
	same := func(a, b score) bool {
		return slices.Equal(a.hear(t, sound.MaxRate, 0.01), b.hear(t, sound.MaxRate, 0.01))
	}
	if !same(tone(0, 15), tone(1, 15)) {
		t.Error("tone period 0 does not act as 1")
	}
	noise := func(period byte) score { return score{}.at(0, Mixer, onlyNoiseA, NoisePeriod, period, VolumeA, 15) }
	if !same(noise(0), noise(1)) || same(noise(1), noise(2)) {
		t.Error("noise period 0 does not act as 1")
	}
	saw := score{}.at(0, Mixer, noSources, VolumeA, UseEnvelope, EnvelopeShape, 8).hear(t, sound.MaxRate, 0.1)
	if got := pitch(saw[sound.MaxRate/20:], sound.MaxRate); math.Abs(got/frequency(8)-1) > 0.001 {
		t.Errorf("a sawtooth envelope of period 0 runs at %.0f Hz, want %.0f", got, frequency(8))
	}
}

func TestNoiseHas17Bits(t *testing.T) {
	length := 1
	for state := nextNoise(1); state != 1; state = nextNoise(state) {
		length++
	}
	if length != noiseLength {
		t.Errorf("the noise repeats after %d steps", length)
	}
}

// Noise holds each bit for its period, so its spectrum has a null at the rate of bits.
func TestNoiseSpectrum(t *testing.T) {
	samples := score{}.at(0, Mixer, onlyNoiseA, NoisePeriod, 16, VolumeA, 15).hear(t, sound.DefaultRate, 0.2)
	band := func(centre float64) (sum float64) {
		for hz := centre - 50; hz <= centre+50; hz += 5 {
			sum += amplitude(samples, sound.DefaultRate, hz)
		}
		return sum
	}
	if dip := decibels(band(1000) / band(frequency(16))); dip < 30 {
		t.Errorf("the null is only %.0f dB deep", dip)
	}
}

func TestMixerGatesEachVoice(t *testing.T) {
	chord := score{}.at(0, ToneA, 200, ToneA+2, 150, ToneA+4, 120, VolumeA, 15, VolumeA+1, 15, VolumeA+2, 15)
	for off := range byte(8) {
		samples := chord.at(0, Mixer, 0xB8|off).hear(t, sound.DefaultRate, 0.1)
		for voice, period := range []int{200, 150, 120} {
			if heard := amplitude(samples, sound.DefaultRate, frequency(period)) > 1000; heard != (off>>voice&1 == 0) {
				t.Errorf("with tones %03b off, voice %d heard: %v", off, voice, heard)
			}
		}
	}
}

func TestWritesTakeEffectAtOnce(t *testing.T) {
	const when = 0.5037
	for name, edge := range map[string]score{
		"volume": score{}.at(0, Mixer, noSources).at(when, VolumeA, 12),
		"click":  score{}.at(when, Click, 1),
	} {
		samples := edge.hear(t, sound.DefaultRate, 1)
		halfway := slices.IndexFunc(samples, func(s int) bool { return s > 1200 })
		if want := int(math.Ceil(when * sound.DefaultRate)); halfway != want {
			t.Errorf("the %s's edge is at sample %d, want %d", name, halfway, want)
		}
		if samples[0] != 0 || samples[len(samples)-1] != 0 {
			t.Errorf("a steady %s leaves an offset", name)
		}
	}
}

func TestToneHasNoOffset(t *testing.T) {
	samples := tone(254, 15).hear(t, sound.DefaultRate, 1)[sound.DefaultRate/10:]
	if offset := amplitude(samples, sound.DefaultRate, 0) / 2; offset > 1 {
		t.Errorf("the mean is %.1f", offset)
	}
}

func TestHeadroom(t *testing.T) {
	if peak := Voices*levels[15] + clickLevel; peak > sound.MaxLevel {
		t.Errorf("the level can reach %d", peak)
	}
}
