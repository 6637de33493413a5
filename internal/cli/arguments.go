package cli

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"
)

// plainValues replaces two of kong's ways to read a value. It sends strings through JSON,
// which spoils a name that is not UTF-8, and takes a number with a leading zero for octal.
func plainValues() []kong.Option {
	return []kong.Option{
		kong.KindMapper(reflect.String, kong.MapperFunc(readString)),
		kong.KindMapper(reflect.Int, kong.MapperFunc(readNumber)),
		kong.KindMapper(reflect.Uint8, kong.MapperFunc(readNumber)),
	}
}

func readString(ctx *kong.DecodeContext, target reflect.Value) error {
	token, err := ctx.Scan.PopValue("string")
	target.SetString(fmt.Sprint(token.Value))
	return err
}

func readNumber(ctx *kong.DecodeContext, target reflect.Value) error {
	token, err := ctx.Scan.PopValue("number")
	if err != nil {
		return err
	}
	text, base := fmt.Sprint(token.Value), 0
	if strings.Trim(text, "+-0123456789") == "" {
		base = 10
	}
	switch n, err := strconv.ParseInt(text, base, 0); {
	case err != nil:
		return fmt.Errorf("want a whole number, not %q", text)
	case target.CanInt():
		target.SetInt(n)
	case n < 0 || target.OverflowUint(uint64(n)):
		return fmt.Errorf("%d is out of range", n)
	default:
		target.SetUint(uint64(n))
	}
	return nil
}

// refuseEmptyFlags catches --png "$UNSET", which would otherwise pass for no flag at all.
func refuseEmptyFlags(parsed *kong.Context) error {
	for _, part := range parsed.Path {
		if part.Flag == nil || part.Flag.Name == "name" { // a file on a tape may have a blank name
			continue
		}
		if value := part.Flag.Target; (value.Kind() == reflect.String || value.Kind() == reflect.Slice) && value.Len() == 0 {
			return fmt.Errorf("--%s is empty", part.Flag.Name)
		}
	}
	return nil
}
