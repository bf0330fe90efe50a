package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"
)

// usageError is a wrong call, as opposed to a failure while working.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

// usagef returns an error that makes the lab exit with status 2.
func usagef(format string, args ...any) error {
	return usageError{fmt.Errorf(format, args...)}
}

// flagSet is one command's options and help.
type flagSet struct {
	*flag.FlagSet
	console console
	help    string
}

// newFlags starts a command's options. The help is printed above the list of
// options; it should say what the command does and give an example.
func newFlags(c console, name, help string) *flagSet {
	fs := flag.NewFlagSet(name, flag.ContinueOnError)
	fs.SetOutput(io.Discard)
	return &flagSet{fs, c, help}
}

// parse reads the arguments. After printing the help it returns flag.ErrHelp, which
// the command hands on like any other error.
func (f *flagSet) parse(args []string) error {
	err := f.parseOptions(args, "")
	if err == nil && f.NArg() > 0 {
		return usagef("unexpected argument %q: every value follows an option, as in -name value", f.Arg(0))
	}
	return err
}

// parseOptions is parse for a command that takes more after its options, as the help's first line shows.
func (f *flagSet) parseOptions(args []string, more string) error {
	err := f.Parse(args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		_, _ = fmt.Fprintf(f.console.out, "Usage: lab %s [options]%s\n\n%s\n\nOptions:\n", f.Name(), more, strings.TrimSpace(f.help))
		f.SetOutput(f.console.out)
		f.PrintDefaults()
		return err
	case err != nil:
		return usageError{err}
	}
	return nil
}

// given says whether the caller set an option.
func (f *flagSet) given(name string) bool {
	found := false
	f.Visit(func(fl *flag.Flag) { found = found || fl.Name == name })
	return found
}

// format adds the -format option.
func (f *flagSet) format() *format {
	chosen := formatTable
	f.Var(&chosen, "format", "output `form`: table, csv or json")
	return &chosen
}
