package level2

import (
	"encoding/json"
	"os"
	"reflect"
	"testing"

	"msxbasic/internal/record"
)

// TestRecordsAgain wants the driver to give what the cases hold, to the millisecond.
func TestRecordsAgain(t *testing.T) {
	if os.Getenv(Variable) == "" {
		t.Skip("the ROM is at hand only with " + Variable)
	}
	e, err := Start(false)
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"errors/stop-fd", "sound/tone", "tape/csave", "tape/copy-a-record", "input/break-at-input"} {
		stem := "../../../testdata/cases/trs80/" + name
		var want record.Record
		if text, err := os.ReadFile(stem + ".json"); err != nil || json.Unmarshal(text, &want) != nil {
			t.Fatalf("%s has no record: %v", name, err)
		}
		c, err := record.ReadCase(stem+".bas", Machine)
		if err != nil {
			t.Fatal(err)
		}
		c.Seconds = want.Allowance()
		got, err := e.Run(c)
		if err == nil {
			err = record.Compare(got, &want)
		}
		if err != nil || got.Seconds != want.Seconds || !reflect.DeepEqual(got.Listing, want.Listing) {
			t.Errorf("%s: got %+v, %v", name, got, err)
		}
	}
	if err := e.Close(); err != nil {
		t.Error(err)
	}
}
