package scripttest

import (
	"encoding/xml"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"
)

type junitSuite struct {
	Name     string      `xml:"name,attr"`
	Tests    int         `xml:"tests,attr"`
	Failures int         `xml:"failures,attr"`
	Errors   int         `xml:"errors,attr"`
	Skipped  int         `xml:"skipped,attr"`
	Time     string      `xml:"time,attr"`
	Cases    []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name    string     `xml:"name,attr"`
	Class   string     `xml:"classname,attr"`
	Time    string     `xml:"time,attr"`
	Failure *junitNote `xml:"failure"`
	Skipped *junitNote `xml:"skipped"`
}

type junitNote struct {
	Message string `xml:"message,attr"`
	Log     string `xml:",chardata"`
}

// WriteJUnit writes results as the XML that CI systems read.
func WriteJUnit(w io.Writer, results []Result) error {
	suite, total := junitSuite{Name: commandName, Tests: len(results)}, time.Duration(0)
	for _, r := range results {
		c := junitCase{
			Name:  withoutExtension(filepath.Base(r.Path)),
			Class: filepath.ToSlash(filepath.Dir(r.Path)),
			Time:  seconds(r.Elapsed),
		}
		note := &junitNote{Message: headline(r.Log), Log: r.Log}
		switch r.Verdict {
		case Failed:
			c.Failure = note
			suite.Failures++
		case Skipped:
			c.Skipped = note
			suite.Skipped++
		case Passed, Updated:
		}
		suite.Cases, total = append(suite.Cases, c), total+r.Elapsed
	}
	suite.Time = seconds(total)
	document, err := xml.MarshalIndent(struct {
		XMLName xml.Name   `xml:"testsuites"`
		Suite   junitSuite `xml:"testsuite"`
	}{Suite: suite}, "", "  ")
	if err != nil {
		return err
	}
	_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, document)
	return err
}

func seconds(d time.Duration) string { return fmt.Sprintf("%.3f", d.Seconds()) }

// headline is the line of a log that says why the script failed, or else its first.
func headline(log string) string {
	if at := strings.LastIndex(log, "FAIL: "); at >= 0 {
		log = log[at:]
	}
	line, _, _ := strings.Cut(log, "\n")
	return line
}
