package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"msxbasic/internal/record"
)

type recordCommand struct {
	Files   []string `arg:"" sep:"none" type:"existingfile" help:"Listings. Those in a folder called picture also get their pixels recorded."`
	Machine string   `default:"intl" enum:"intl,kr,jp,br,trs80" help:"One of ${enum}, for the files whose names do not say."`
	Limit   float64  `default:"300" help:"The most simulated seconds to run for."`
}

func (r *recordCommand) Run(s *setup) error {
	for _, path := range r.Files {
		if err := r.record(s, path); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	return nil
}

func (r *recordCommand) record(s *setup, path string) error {
	c, err := record.ReadCase(path, r.Machine)
	if err != nil {
		return err
	}
	c.Font, c.Seconds = s.font, r.Limit
	result, err := s.run(c, manner{pixels: filepath.Base(filepath.Dir(path)) == "picture"})
	if err != nil {
		return err
	}
	if result.Beyond != "" {
		return fmt.Errorf("it makes no case, as the model does not have what it needs: %s", result.Beyond)
	}
	text, err := fieldPerLine(result)
	if err != nil {
		return err
	}
	if err := os.WriteFile(strings.TrimSuffix(path, ".bas")+".json", text, 0o666); err != nil {
		return err
	}
	_, err = fmt.Fprintf(s.out, "%s: %s\n", path, outcome(result))
	return err
}

// fieldPerLine spells a record as JSON with each field on one line, which keeps the changes to a case readable.
func fieldPerLine(r *record.Record) ([]byte, error) {
	var compact bytes.Buffer
	encoder := json.NewEncoder(&compact)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(r); err != nil {
		return nil, err
	}
	decoder := json.NewDecoder(&compact)
	if _, err := decoder.Token(); err != nil {
		return nil, err
	}
	var fields []string
	for decoder.More() {
		key, err := decoder.Token()
		if err != nil {
			return nil, err
		}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return nil, err
		}
		fields = append(fields, fmt.Sprintf(" %q: %s", key, value))
	}
	return fmt.Appendf(nil, "{\n%s\n}\n", strings.Join(fields, ",\n")), nil
}
