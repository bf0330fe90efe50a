package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/codec"
)

func skipUnlessCI(t *testing.T, why string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatal(why)
	}
	t.Skip(why)
}

const everyEvent = " -hamlets 3 -half-life 400 -skew 1.3 -event 0:drift:170 -event 200:craze:dragon -event 400:coin:Zoë -event 400:bridge:1" +
	" -event 700:strangers:2:hamlet=2 -event 900:crier -event 1100:seasons:300 -event 1300:repair -event 1500:chief-leaves" +
	" -event 1700:growth:3 -event 1900:children:2 -event 2100:generations:130 -event 2500:craze:off"

func TestWasmGivesTheSameTraces(t *testing.T) {
	if testing.Short() {
		t.Skip("builds the lab for wasm")
	}
	if _, err := exec.LookPath("node"); err != nil {
		skipUnlessCI(t, "install Node.js to compare the wasm build with the native one")
	}
	root, err := goRoot()
	if err != nil {
		t.Fatal(err)
	}
	module := filepath.Join(t.TempDir(), "lab.wasm")
	build := exec.Command("go", "build", "-o", module, ".")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if out, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	calls := []string{
		"trace -protocol shared-dictionary -rule fixed -switch-after 50 -delta 2 -prior village -prior-skew 2.5 -graph small-world -from 3000 -rounds 3500",
		"trace -from 1100000 -rounds 1100500",
		"trace -protocol clipping -world village-pt -from 30000 -rounds 31000",
		"trace -protocol nickname -epsilon 0.05 -from 100000 -rounds 101000 -world " + strings.ReplaceAll(shuffledWorld(t, 1), " ", space),
	}
	for _, p := range codec.Protocols() {
		calls = append(calls, "trace -players 9 -rule fixed -switch-after 60 -rounds 3000 -seed 18446744073709551615 -protocol "+string(p)+everyEvent)
	}
	for _, call := range calls {
		args := arguments(call + " -format csv")
		node := exec.Command("node", append([]string{filepath.Join(root, "lib", "wasm", "wasm_exec_node.js"), module}, args...)...)
		node.Env = []string{} // arguments and environment share a few kilobytes
		got, err := node.Output()
		want, diagnostics, status := lab(args...)
		if err != nil || status != 0 || string(got) != want {
			t.Errorf("%s: the traces differ; wasm: %d bytes, %v; native: %d bytes, %s", call, len(got), err, len(want), diagnostics)
		}
	}
}
