package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// system is a GOOS and a GOARCH.
type system struct{ os, arch string }

func browserSystem() system { return system{"js", "wasm"} }

func (s system) program() string { return s.executable("babblebrook") }

func (s system) executable(name string) string {
	if s.os == "windows" {
		return name + ".exe"
	}
	return name
}

// goTool runs the go command for the system, and returns what it prints.
func (s system) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+s.os, "GOARCH="+s.arch)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for %s/%s: %w", args[0], s.os, s.arch, err)
	}
	return strings.TrimSpace(string(out)), nil
}

// compile returns a program without symbols or this machine's paths.
func (s system) compile(pkg, linkerFlags string, flags ...string) (program []byte, err error) {
	fmt.Fprintf(os.Stderr, "Compiling %s for %s/%s\n", pkg, s.os, s.arch)
	dir, err := os.MkdirTemp("", "babblebrook-build")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	out := filepath.Join(dir, "program")
	args := append([]string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w " + linkerFlags, "-o", out}, flags...)
	if _, err := s.goTool(append(args, pkg)...); err != nil {
		return nil, err
	}
	return os.ReadFile(out)
}

func (b *builder) compileDesktop(s system) ([]byte, error) {
	flags := "-X main.version=" + b.version
	if s.os == "windows" {
		flags += " -H windowsgui"
	}
	return s.compile("./cmd/desktop", flags)
}

// readToolchain reads a file of the Go that compiles the game.
func readToolchain(name string) ([]byte, error) {
	root, err := browserSystem().goTool("env", "GOROOT")
	if err != nil {
		return nil, err
	}
	return os.ReadFile(filepath.Join(root, name))
}

// coldPackages are those in which a frame spends next to no time. Most of them come with Ebitengine's shader compiler.
const coldPackages = `archive/... encoding/csv encoding/gob encoding/json encoding/xml fmt go/... image/jpeg log/... math/big
		net/... os/... reflect regexp/... text/... time golang.org/x/text/internal/... golang.org/x/text/language
		github.com/go-text/... github.com/srwiley/... github.com/piglig/...
		github.com/hajimehoshi/ebiten/v2/internal/shader github.com/hajimehoshi/ebiten/v2/internal/shaderir/...
		github.com/hajimehoshi/ebiten/v2/internal/vm... github.com/hajimehoshi/ebiten/v2/text/...
		./game/internal/ui/chart ./game/internal/view/importexport ./game/internal/view/inspect ./game/internal/view/market ./game/internal/view/menu
		./game/internal/view/villagescreen ./game/internal/view/turn ./game/internal/view/audience/... ./game/internal/scenes/...
		./game/world/internal/...`

// withoutInlining returns the flags that trade speed for size in coldPackages.
func withoutInlining() (flags []string) {
	for pattern := range strings.FieldsSeq(coldPackages) {
		flags = append(flags, "-gcflags="+pattern+"=-l")
	}
	return flags
}

// wasmGame is the browser's program.
type wasmGame struct {
	packed  []byte // the wasm itself if there are no parts
	parts   []part
	support []byte // the wasm_exec.js that belongs to it
}

func (b *builder) compileGame() (*wasmGame, error) {
	if game := b.games[b.packing]; game != nil {
		return game, nil
	}
	wasm, err := browserSystem().compile(b.program, "", withoutInlining()...)
	if err != nil {
		return nil, err
	}
	support, err := readToolchain("lib/wasm/wasm_exec.js")
	if err != nil {
		return nil, err
	}
	packed, parts, err := b.packWasm(wasm)
	if err != nil {
		return nil, err
	}
	b.games[b.packing] = &wasmGame{packed: packed, parts: parts, support: support}
	return b.games[b.packing], nil
}
