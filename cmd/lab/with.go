package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
)

const labPackage = "github.com/babblebrook/babblebrook/cmd/lab"

// statusError is the exit status of another lab, which has already said what went wrong.
type statusError int

func (e statusError) Error() string { return fmt.Sprint("exit status ", int(e)) }

func runWith(c console, args []string) error {
	f := newFlags(c, "with", `
Builds the lab with other Go packages in it, and runs a command there. Each package adds
its protocols with codec.Register when it is initialised. Run it inside the module that
holds them, which has the lab as a tool. PACKAGES have commas between them.

  go tool lab with ./initials compare -protocols example.initials,nickname -at 100,3000
  go tool lab with -o mylab ./initials`)
	keep := f.String("o", "", "keep the built lab in this `file`; a command is then optional")
	if err := f.parseOptions(args, " PACKAGES COMMAND [its options]"); err != nil {
		return err
	}
	if f.NArg() == 0 || f.NArg() == 1 && *keep == "" {
		return usagef("name a package and a command, as in: lab with ./initials compare -protocols all")
	}
	// An interrupt stops the go command or the other lab, and this one stays to clear up.
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	defer signal.Stop(interrupts)
	scratch, err := os.MkdirTemp("", "lab-with-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(scratch) }()
	program := filepath.Join(scratch, "lab.exe") // Windows needs the ending, and no other system minds it
	if *keep != "" {
		if program, err = filepath.Abs(*keep); err != nil {
			return err
		}
	}
	if err := buildLab(program, strings.Split(f.Arg(0), ","), scratch); err != nil || f.NArg() == 1 {
		return err
	}
	other := exec.Command(program, f.Args()[1:]...)
	other.Stdin, other.Stdout, other.Stderr = os.Stdin, c.out, c.err
	err = other.Run()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && exit.Exited() {
		return statusError(exit.ExitCode())
	}
	return err
}

// buildLab builds the lab that the current module requires, with one more file that imports the
// packages. An overlay shows the go command these files in a folder of that module, so that nothing
// is written there, and its internal packages serve too.
func buildLab(program string, packages []string, scratch string) error {
	source := "package main\n"
	for _, name := range packages {
		p, err := findPackage(name)
		if err != nil {
			return err
		}
		if p.Name == "main" {
			return usagef("%s is a program, which cannot be imported: put the protocol in a package of its own", name)
		}
		source += fmt.Sprintf("import _ %q\n", p.ImportPath)
	}
	lab, err := findPackage(labPackage)
	if err != nil {
		return fmt.Errorf("%w\nAdd the lab to this module with: go get -tool %s", err, labPackage)
	}
	folder, err := filepath.Abs(filepath.Base(scratch))
	if err != nil {
		return err
	}
	imports, overlay := filepath.Join(scratch, "imports.go"), filepath.Join(scratch, "overlay.json")
	files := map[string]string{filepath.Join(folder, "added-imports.go"): imports}
	for _, name := range lab.GoFiles {
		files[filepath.Join(folder, name)] = filepath.Join(lab.Dir, name)
	}
	data, err := json.Marshal(struct{ Replace map[string]string }{files})
	if err := errors.Join(err, os.WriteFile(imports, []byte(source), 0o666), os.WriteFile(overlay, data, 0o666)); err != nil {
		return err
	}
	_, err = goCommand("build", "-buildvcs=false", "-overlay", overlay, "-o", program, "./"+filepath.Base(folder))
	return err
}

// goPackage is what "go list" says of a package.
type goPackage struct {
	Name, ImportPath, Dir string
	GoFiles               []string
}

func findPackage(name string) (p goPackage, err error) {
	out, err := goCommand("list", "-json=Name,ImportPath,Dir,GoFiles", "--", name)
	if err == nil && json.Unmarshal(out, &p) != nil {
		err = usagef("%q must name exactly one package", name)
	}
	return p, err
}

// goCommand runs the go command and returns its output. An error holds what it complained of.
func goCommand(args ...string) ([]byte, error) {
	out, err := exec.Command("go", args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok && len(exit.Stderr) > 0 {
		err = errors.New(strings.TrimSpace(string(exit.Stderr)))
	}
	if err != nil {
		return nil, fmt.Errorf("go %s: %w", args[0], err)
	}
	return out, nil
}
