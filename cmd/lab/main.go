// Lab runs Babblebrook's simulation and codes without a window.
//
// Results go to standard output as a table, CSV or JSON; diagnostics and progress go
// to standard error. The exit status is 2 for a wrong call and 1 for a failure. Run
// "lab help" for the commands.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"
)

// console is where a command writes.
type console struct {
	out, err io.Writer
}

// command is one subcommand. Its run function gets the arguments after its name.
type command struct {
	name, summary string
	run           func(c console, args []string) error
}

func commands() []command {
	return []command{
		{"run", "play a village and print its learning curve", runRun},
		{"trace", "print every round, bit for bit", runTrace},
		{"compare", "race protocols on the same conversations, over several seeds", runCompare},
		{"dictionary", "print the words that a village ends up with, or one word's history", runDictionary},
		{"dialects", "print which hamlet understands which", runDialects},
		{"world", "print a world's meanings and how often each comes up", runWorld},
		{"save", "print a village as a file or a link", runSave},
		{"with", "run any of these with another module's protocols beside ours", runWith},

		{"code", "build a prefix code and print its words", runCode},
		{"oneshot", "send single messages between parties whose beliefs differ", runOneshot},

		{"results", "regenerate the tables and plots of docs/results.md", runResults},
	}
}

func main() {
	os.Exit(execute(console{os.Stdout, os.Stderr}, os.Args[1:]))
}

// execute runs a command line and returns the exit status.
func execute(c console, args []string) int {
	if len(args) == 0 {
		_, _ = io.WriteString(c.err, overview())
		return 2
	}
	name, rest := args[0], args[1:]
	switch name {
	case "help", "-h", "-help", "--help":
		if len(rest) == 0 {
			_, _ = io.WriteString(c.out, overview())
			return 0
		}
		name, rest = rest[0], []string{"-help"}
	}
	for _, cmd := range commands() {
		if cmd.name == name {
			return status(c, name, cmd.run(c, rest))
		}
	}
	_, _ = fmt.Fprintf(c.err, "lab: unknown command %q\n\n%s", name, overview())
	return 2
}

// status reports a command's error and turns it into an exit status.
func status(c console, name string, err error) int {
	if err == nil || errors.Is(err, flag.ErrHelp) {
		return 0
	}
	if code, ok := errors.AsType[statusError](err); ok {
		return int(code)
	}
	_, _ = fmt.Fprintf(c.err, "lab %s: %v\n", name, err)
	if errors.As(err, new(usageError)) {
		_, _ = fmt.Fprintf(c.err, "Run 'lab %s -help' for the options.\n", name)
		return 2
	}
	return 1
}

func overview() string {
	var b strings.Builder
	b.WriteString("Lab runs Babblebrook's simulation and codes without a window.\n\nUsage: lab COMMAND [options]\n\n")
	for _, cmd := range commands() {
		fmt.Fprintf(&b, "  %-11s %s\n", cmd.name, cmd.summary)
	}
	b.WriteString("\nRun 'lab COMMAND -help' for a command's options and examples.\n")
	return b.String()
}
