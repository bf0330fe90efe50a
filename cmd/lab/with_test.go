package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// enterOutsider makes a module of testdata/outsider that requires this one, and works in it. Nothing
// is downloaded: it is given this module's own requirements.
func enterOutsider(t *testing.T) {
	t.Helper()
	const module = "github.com/babblebrook/babblebrook"
	root, err := filepath.Abs(filepath.Join("..", ".."))
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(filepath.Join("testdata", "outsider"))); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"go.mod", "go.sum"} {
		data, err := os.ReadFile(filepath.Join(root, name))
		if name == "go.mod" {
			data = fmt.Appendf([]byte(strings.Replace(string(data), module, "example.org/outsider", 1)),
				"\nrequire %[1]s v0.0.0\nreplace %[1]s => %[2]q\ntool %[3]s\n", module, root, labPackage)
		}
		if err == nil {
			err = os.WriteFile(filepath.Join(dir, name), data, 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	t.Chdir(dir)
	t.Setenv("GOPROXY", "off")
	t.Setenv("GOWORK", "off")
}

func outputOf(t *testing.T, program, line string) string {
	t.Helper()
	out, err := exec.Command(program, arguments(line)...).CombinedOutput()
	if err != nil {
		t.Fatalf("%s %s: %v\n%s", program, line, err, out)
	}
	return string(out)
}

func TestAnotherModuleAddsAProtocol(t *testing.T) {
	if testing.Short() {
		t.Skip("builds another module")
	}
	enterOutsider(t)
	outputOf(t, "go", "test -vet=off ./...")

	const compare = "compare -seeds 2 -at 2000 -format csv -protocols nickname"
	ours, both := succeed(t, compare), outputOf(t, "go", "tool lab with -o mylab.exe ./initials "+compare+",example.initials")
	row, beside := strings.CutPrefix(both, ours)
	if !beside || !strings.HasPrefix(row, "example.initials,24000,2000,21") {
		t.Errorf("alone, compare prints\n%sand with the other module's protocol\n%s", ours, both)
	}

	mylab := "." + string(filepath.Separator) + "mylab.exe"
	link := strings.TrimSpace(outputOf(t, mylab, "save -protocol example.initials -rounds 900 -repair -half-life 50 -event 400:strangers -link"))
	if got := outputOf(t, mylab, "trace -format csv -village "+link); strings.Count(got, "\n") != 901 {
		t.Errorf("its link plays as\n%.300s", got)
	}
	_, diagnostics, status := lab("run", "-village", link)
	if status != 1 || !strings.Contains(diagnostics, `"example.initials"`) || !strings.Contains(diagnostics, "lab with") || strings.Contains(diagnostics, "damaged") {
		t.Errorf("a lab without the protocol gives status %d and says %q", status, diagnostics)
	}

	for line, want := range map[string]struct {
		status int
		cause  string
	}{
		"with ./initials":                   {2, "a command"},
		"with ./absent run":                 {1, "absent"},
		"with " + labPackage + " run":       {2, "cannot be imported"},
		"with ./initials run -protocol odd": {2, "example.initials"},
	} {
		if _, diagnostics, status := lab(arguments(line)...); status != want.status || !strings.Contains(diagnostics, want.cause) {
			t.Errorf("%s: status %d, diagnostics %q", line, status, diagnostics)
		}
	}
	if left, _ := filepath.Glob("*"); !slices.Equal(left, []string{"go.mod", "go.sum", "initials", "mylab.exe"}) {
		t.Errorf("the module now holds %v", left)
	}
}
