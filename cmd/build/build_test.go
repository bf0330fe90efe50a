package main

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"image/png"
	"io/fs"
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/babblebrook/babblebrook/assets"
	"github.com/babblebrook/babblebrook/cmd/internal/pagewords"
)

func TestEveryWordOfTheScriptsExists(t *testing.T) {
	words, err := pagewords.Read(assets.Files(), "page.")
	if err != nil {
		t.Fatal(err)
	}
	script, err := pageScript(os.DirFS("../../wasm/page"))
	if err != nil {
		t.Fatal(err)
	}
	for prefix, pattern := range map[string]string{"page.": `"page\.([\w.]+)"`, "page.fail.": `new Failure\("(\w+)"`} {
		matches := regexp.MustCompile(pattern).FindAllStringSubmatch(script, -1)
		if len(matches) == 0 {
			t.Errorf("nothing matches %s", pattern)
		}
		for _, match := range matches {
			if words["en"][prefix+match[1]] == "" {
				t.Errorf("there is no string %s%s", prefix, match[1])
			}
		}
	}
}

func TestFillIn(t *testing.T) {
	template := []byte("<!-- a note -->\n<!--source-->raw<!--/source-->\n<!--{{a}}--> /*{{b}}*/ {{page.c}}")
	got, err := fillIn(template, map[string]string{"a": "{{b}}", "b": "$1", "page.c": ""})
	if err != nil || string(got) != "{{b}} $1 " {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := fillIn(template, nil); err == nil {
		t.Error("an unfilled slot passed")
	}
}

func TestBudgetCountsEveryByte(t *testing.T) {
	files := []file{{name: "game.bin", data: make([]byte, siteBudget-20)}, {name: "index.html", data: make([]byte, 10)}}
	if err := checkBudget(files); err != nil {
		t.Error(err)
	}
	if err := checkBudget(append(files, file{name: "worker.js", data: []byte{0}})); err == nil {
		t.Error("a byte over the budget passed")
	}
}

// The compiler ignores a pattern that matches nothing, so moving a package would silently enlarge the download.
func TestColdPackagesExist(t *testing.T) {
	for pattern := range strings.FieldsSeq(coldPackages) {
		if dir, ok := strings.CutPrefix(strings.TrimSuffix(pattern, "/..."), "./"); ok {
			if _, err := os.Stat("../../" + dir); err != nil {
				t.Errorf("coldPackages names %s: %v", pattern, err)
			}
		}
	}
}

func TestZipKeepsProgramsRunnable(t *testing.T) {
	data, err := packZip(inFolder("top", []file{{name: "bin/game", data: []byte("code"), executable: true}}))
	if err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	content, err := fs.ReadFile(archive, "top/bin/game")
	if mode := archive.File[0].Mode(); err != nil || string(content) != "code" || mode != 0o755 {
		t.Errorf("got %q with mode %v: %v", content, mode, err)
	}
}

func TestMacIconHoldsRoundedPictures(t *testing.T) {
	data, err := iconICNS()
	if err != nil || string(data[:4]) != "icns" || int(binary.BigEndian.Uint32(data[4:])) != len(data) {
		t.Fatalf("the header is wrong, or %v", err)
	}
	var sizes []int
	for rest := data[8:]; len(rest) > 0; rest = rest[binary.BigEndian.Uint32(rest[4:]):] {
		img, err := png.Decode(bytes.NewReader(rest[8:]))
		if err != nil {
			t.Fatal(err)
		}
		size := img.Bounds().Dx()
		sizes = append(sizes, size)
		_, _, _, corner := img.At(0, 0).RGBA()
		_, _, _, middle := img.At(size/2, size/2).RGBA()
		if corner != 0 || middle != 0xffff {
			t.Errorf("at %d pixels the corner's alpha is %d and the middle's %d", size, corner, middle)
		}
	}
	if want := []int{32, 64, 128, 256, 512, 1024}; !reflect.DeepEqual(sizes, want) {
		t.Errorf("the sizes are %v", sizes)
	}
}

func TestLicencesCoverWhatIsLinked(t *testing.T) {
	t.Chdir("../..")
	f, err := (&builder{version: "1"}).licences(system{"linux", "amd64"}, "./cmd/desktop")
	if err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]bool{"hajimehoshi/ebiten": true, "Apache License": true, "Bigelow & Holmes": true, "chromedp": false} {
		if strings.Contains(string(f.data), part) != want {
			t.Errorf("the licences mention %s: %v", part, !want)
		}
	}
}

func TestCompactingLeavesCodeAlone(t *testing.T) {
	got, err := compact([]byte("// a `\n  /** b\n   * c */\n\n  /** @type {T} */ (x).y = 'http://a'; // d\n  z = 1 /* e */\n"))
	if want := "/** @type {T} */ (x).y = 'http://a'; // d\nz = 1 /* e */\n"; string(got) != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := compact([]byte("x = `a\n  b`\n")); err == nil {
		t.Error("a template over two lines lost its spaces")
	}
}
