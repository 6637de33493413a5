version: "2"

linters:
  default: standard
  enable:
    - bidichk
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - gocheckcompilerdirectives
    - gocritic
    - gocyclo
    - intrange
    - makezero
    - mirror
    - nilerr
    - nolintlint
    - reassign
    - revive
    - unconvert
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    # The layers of docs/architecture.md.
    depguard:
      rules:
        commands:
          files: ["**/internal/cli/**", "!$test"]
          list-mode: lax
          allow:
            - msxbasic/internal/batch
            - msxbasic/internal/cas
            - msxbasic/internal/catalog
            - msxbasic/internal/filetype
            - msxbasic/internal/gallery
            - msxbasic/internal/host
            - msxbasic/internal/imgdiff
            - msxbasic/internal/job
            - msxbasic/internal/lex
            - msxbasic/internal/manual
            - msxbasic/internal/media
            - msxbasic/internal/outfile
            - msxbasic/internal/render
            - msxbasic/internal/scripttest
            - msxbasic/internal/sound
            - msxbasic/internal/system
            - msxbasic/internal/textfile
          deny:
            - {pkg: msxbasic/internal/, desc: "the commands reach a machine only through job, catalog and system"}
        aids:
          files:
            - "**/internal/batch/**"
            - "**/internal/gallery/**"
            - "**/internal/imgdiff/**"
            - "**/internal/manual/**"
            - "**/internal/outfile/**"
            - "**/internal/scripttest/**"
            - "!$test"
          list-mode: lax
          allow:
            - msxbasic/internal/filetype
            - msxbasic/internal/imgdiff
            - msxbasic/internal/outfile
            - msxbasic/internal/textfile
          deny:
            - {pkg: msxbasic/internal/, desc: "these know no machine"}
        job:
          files: ["**/internal/job/**", "**/internal/host/**", "!$test"]
          list-mode: lax
          allow:
            - msxbasic/internal/cas
            - msxbasic/internal/catalog
            - msxbasic/internal/font
            - msxbasic/internal/host
            - msxbasic/internal/keys
            - msxbasic/internal/lex
            - msxbasic/internal/media
            - msxbasic/internal/outfile
            - msxbasic/internal/render
            - msxbasic/internal/sound
            - msxbasic/internal/system
            - msxbasic/internal/textfile
          deny:
            - {pkg: msxbasic/internal/, desc: "a job reaches a machine only through catalog and system"}
        catalog:
          files: ["**/internal/catalog/**", "!$test"]
          list-mode: lax
          allow:
            - msxbasic/internal/lex
            - msxbasic/internal/media
            - msxbasic/internal/msx$
            - msxbasic/internal/render
            - msxbasic/internal/system
            - msxbasic/internal/textfile
            - msxbasic/internal/trs80$
          deny:
            - {pkg: msxbasic/internal/, desc: "the catalog knows a machine only by its models"}
        machines:
          files: ["**/internal/msx/**", "**/internal/trs80/**", "!$test"]
          list-mode: lax
          deny:
            - {pkg: msxbasic/internal/batch, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/catalog, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/cli, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/gallery, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/host, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/imgdiff, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/job, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/manual, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/outfile, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/record, desc: "lies above the machines"}
            - {pkg: msxbasic/internal/scripttest, desc: "lies above the machines"}
        msx:
          files: ["**/internal/msx/**", "!$test"]
          list-mode: lax
          deny:
            - {pkg: msxbasic/internal/trs80, desc: "a machine imports no other"}
        trs80:
          files: ["**/internal/trs80/**", "!$test"]
          list-mode: lax
          deny:
            - {pkg: msxbasic/internal/msx, desc: "a machine imports no other"}
        run:
          files: ["**/internal/run/**", "!$test"]
          list-mode: lax
          allow:
            - msxbasic/internal/bcd
            - msxbasic/internal/clock
            - msxbasic/internal/fault
            - msxbasic/internal/lex
            - msxbasic/internal/mbf
            - msxbasic/internal/mcode
            - msxbasic/internal/render
            - msxbasic/internal/run
            - msxbasic/internal/system
            - msxbasic/internal/using
            - msxbasic/internal/valtyp
          deny:
            - {pkg: msxbasic/internal/, desc: "the interpreter knows no machine"}
        system:
          files: ["**/internal/system/**", "**/internal/mcode/**", "!$test"]
          list-mode: lax
          allow:
            - msxbasic/internal/cas
            - msxbasic/internal/clock
            - msxbasic/internal/fault
            - msxbasic/internal/font
            - msxbasic/internal/keys
            - msxbasic/internal/lex
            - msxbasic/internal/media
            - msxbasic/internal/render
            - msxbasic/internal/sound
            - msxbasic/internal/system
            - msxbasic/internal/z80
          deny:
            - {pkg: msxbasic/internal/, desc: "what machines share knows none of them"}
        media:
          files: ["**/internal/media/**", "!$test"]
          list-mode: lax
          allow:
            - msxbasic/internal/cas
            - msxbasic/internal/filetype
            - msxbasic/internal/lex
            - msxbasic/internal/textfile
          deny:
            - {pkg: msxbasic/internal/, desc: "file forms know no machine"}
        text-and-numbers:
          files: ["**/internal/lex/**", "**/internal/bcd/**", "**/internal/mbf/**", "**/internal/using/**", "!$test"]
          list-mode: lax
          allow:
            - msxbasic/internal/fault
            - msxbasic/internal/textfile
            - msxbasic/internal/using
            - msxbasic/internal/valtyp
          deny:
            - {pkg: msxbasic/internal/, desc: "tokens and numbers know no interpreter"}
        parts:
          files:
            - "**/internal/cas/**"
            - "**/internal/clock/**"
            - "**/internal/fault/**"
            - "**/internal/filetype/**"
            - "**/internal/font/**"
            - "**/internal/keys/**"
            - "**/internal/psg/**"
            - "**/internal/render/**"
            - "**/internal/sound/**"
            - "**/internal/textfile/**"
            - "**/internal/valtyp/**"
            - "**/internal/vram/**"
            - "**/internal/z80/**"
            - "!$test"
          list-mode: lax
          allow:
            - msxbasic/internal/cas
            - msxbasic/internal/clock
            - msxbasic/internal/fault
            - msxbasic/internal/filetype
            - msxbasic/internal/render
            - msxbasic/internal/sound
            - msxbasic/internal/textfile
          deny:
            - {pkg: msxbasic/internal/, desc: "chips, media and pictures know no BASIC"}
    errcheck:
      exclude-functions:
        # Only inputs are closed this way; outputs go through internal/outfile.
        - (*os.File).Close
        - (io.Closer).Close
        - (io.ReadCloser).Close
        # The first failure comes back from Flush, and a hash has none.
        - (*bufio.Writer).Write
        - (*bufio.Writer).WriteByte
        - (*bufio.Writer).WriteString
        - fmt.Fprintf(*bufio.Writer)
        - fmt.Fprint(hash.Hash)
        - fmt.Fprintf(hash.Hash)
    gocyclo:
      min-complexity: 25
    nolintlint:
      require-explanation: true
      require-specific: true
    staticcheck:
      checks: [all]

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
