package main

import (
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"html"
	"os"
	"path"
	"strings"

	"github.com/babblebrook/babblebrook/assets"
	"github.com/babblebrook/babblebrook/cmd/internal/icon"
	"github.com/babblebrook/babblebrook/cmd/internal/pagewords"
)

// siteBudget is the most that a first visit may download, in bytes, from a host that compresses nothing.
const siteBudget = 4_000_000

func (b *builder) site() error {
	files, err := b.siteFiles()
	if err != nil {
		return err
	}
	return b.replaceFolder("site", files)
}

func (b *builder) siteFiles() ([]file, error) {
	game, err := b.compileGame()
	if err != nil {
		return nil, err
	}
	files, links, err := appFiles()
	if err != nil {
		return nil, err
	}
	code, err := readPageCode(os.DirFS("wasm/page"), game.support)
	if err != nil {
		return nil, err
	}
	packed := hashedFile("game", ".bin", game.packed)
	p := page{game: game, code: code, gameURL: packed.name, links: links}
	files = append(append(files, packed), code.files()...)

	integrity := map[string]string{}
	for _, f := range files {
		sum := sha256.Sum256(f.data)
		integrity[f.name] = "sha256-" + base64.StdEncoding.EncodeToString(sum[:])
	}
	worker, err := os.ReadFile("wasm/worker/worker.js")
	if err != nil {
		return nil, err
	}
	unstamped, err := p.render()
	if err != nil {
		return nil, err
	}
	p.build = shortHash(fmt.Append(unstamped, integrity, worker, b.version))
	index, err := p.render()
	if err != nil {
		return nil, err
	}
	contents, err := json.Marshal(map[string]any{"build": p.build, "files": integrity})
	if err != nil {
		return nil, err
	}
	if worker, err = fillIn(worker, map[string]string{"site": string(contents)}); err != nil {
		return nil, err
	}
	files = append(files, file{name: "index.html", data: index}, file{name: "worker.js", data: worker})
	if b.packing == packBest {
		if err := checkBudget(files); err != nil {
			return nil, err
		}
	}
	licences, err := b.licences(browserSystem(), b.program)
	return append(files, licences), err
}

func checkBudget(files []file) error {
	total := 0
	for _, f := range files {
		total += len(f.data)
		if extension := path.Ext(f.name); extension == ".html" || extension == ".css" || extension == ".js" && f.name != "worker.js" {
			total += len(f.data) // the worker fetches its own copy
		}
	}
	if total > siteBudget {
		return fmt.Errorf("a first visit would download %d bytes, over the budget of %d", total, siteBudget)
	}
	fmt.Printf("A first visit downloads %.2f MB; the budget is %.1f MB.\n", float64(total)/1e6, siteBudget/1e6)
	return nil
}

// appFiles returns what makes the site installable, and the links to it for the page's head.
func appFiles() (files []file, links string, err error) {
	svg, err := icon.SVG()
	if err != nil {
		return nil, "", err
	}
	files = []file{hashedFile("icon", ".svg", svg)}
	var icons []map[string]string
	for _, size := range []int{192, 512} {
		data, err := iconPNG(icon.Square, size)
		if err != nil {
			return nil, "", err
		}
		picture := hashedFile(fmt.Sprint("icon-", size), ".png", data)
		files = append(files, picture)
		icons = append(icons, map[string]string{
			"src": picture.name, "type": "image/png", "sizes": fmt.Sprintf("%dx%[1]d", size), "purpose": "any maskable",
		})
	}
	words, err := pagewords.Read(assets.Files(), "page.")
	if err != nil {
		return nil, "", err
	}
	manifest := map[string]any{
		"name": "Babblebrook", "description": words["en"]["page.description"], "icons": icons,
		"scope": "./", "display": "standalone", "background_color": "#a8cf7d", "theme_color": "#a8cf7d",
	}
	// offerInstalling, in wasm/page/offline.js, says why there are two.
	keepsOptions, err := json.MarshalIndent(manifest, "", "  ")
	if err != nil {
		return nil, "", err
	}
	manifest["start_url"] = "./"
	plain, err := json.MarshalIndent(manifest, "", "  ")
	links = fmt.Sprintf(`<link rel="icon" href="%s">
<link rel="apple-touch-icon" href="%s">
<link rel="manifest" href="manifest-options.json">`, files[0].name, files[1].name)
	return append(files, file{name: "manifest.json", data: plain}, file{name: "manifest-options.json", data: keepsOptions}), links, err
}

func (b *builder) offline() error {
	f, err := b.offlineFile()
	if err != nil {
		return err
	}
	return b.write(f)
}

func (b *builder) offlineFile() (file, error) {
	game, err := b.compileGame()
	if err != nil {
		return file{}, err
	}
	svg, err := icon.SVG()
	if err != nil {
		return file{}, err
	}
	licences, err := b.licences(browserSystem(), b.program)
	if err != nil {
		return file{}, err
	}
	code, err := readPageCode(os.DirFS("wasm/page"), game.support)
	if err != nil {
		return file{}, err
	}
	encode := base64.StdEncoding.EncodeToString
	data, err := page{
		game:  game,
		code:  code,
		build: b.version,
		links: `<link rel="icon" href="data:image/svg+xml;base64,` + encode(svg) + `">`,
		payload: strings.Join([]string{
			`<template id="licences">`, html.EscapeString(string(licences.data)), `</template>`,
			`<script id="payload" type="application/octet-stream">` + encode(game.packed) + `</script>`,
		}, "\n"),
	}.render()
	return file{name: "babblebrook.html", data: data}, err
}
