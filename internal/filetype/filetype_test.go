package filetype

import (
	"strings"
	"testing"
)

func TestForeign(t *testing.T) {
	for head, want := range map[string]string{
		"RF64\xff\xff\xff\xffWAVEds64":                   "RF64 audio",
		"FORM\x00\x01\x02\x03AIFC":                       "AIFF audio",
		"GIF89a\x00\x01":                                 "a GIF picture",
		"version https://git-lfs.github.com/spec/v1\n":   "a Git LFS pointer",
		"\xeb\xfe\x90EXAMPLE \x00\x02\x02\x01\x00\x02":   "a disk image",
		"\x20\x11-lh5-\x10\x02\x00\x00":                  "an LHA archive",
		strings.Repeat("\x00", 257) + "ustar\x00" + "00": "a tar archive",
	} {
		if err := Foreign([]byte(head)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", head, err, want)
		}
	}
}

func TestListingsAreNotForeign(t *testing.T) {
	for _, head := range []string{"", "10 PRINT", "FORM=1 TO 9:NEXT", "AB=1:BM=2:PRINT AB;BM", "ID3=4"} {
		if err := Foreign([]byte(head)); err != nil {
			t.Errorf("%q: %v", head, err)
		}
	}
}
