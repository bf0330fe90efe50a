package main

import (
	"encoding/json"
	"fmt"
	"html"
	"os"
	"regexp"

	"github.com/babblebrook/babblebrook/assets"
	"github.com/babblebrook/babblebrook/cmd/internal/pagewords"
)

// pageConfig is the Config of wasm/page/types.d.ts.
type pageConfig struct {
	Build string `json:"build"`
	Game  struct {
		URL      string `json:"url"`
		Size     int    `json:"size"`
		Parts    []part `json:"parts"`
		Unpacker string `json:"unpacker"`
	} `json:"game"`
	Worklet string                       `json:"worklet"`
	Words   map[string]map[string]string `json:"words"`
	// Needs has the size of each file that the page loads, for the service worker to check.
	Needs map[string]int `json:"needs,omitempty"`
}

// page is what differs between the site's page and the offline file.
type page struct {
	game    *wasmGame
	code    pageCode
	gameURL string // empty when the payload holds the game, and the page all else
	build   string
	links   string // HTML for the head
	payload string // HTML for the body
}

// render fills in index.html. The site's styles and scripts are files, since many hosts forbid them inline.
func (p page) render() ([]byte, error) {
	template, err := os.ReadFile("index.html")
	if err != nil {
		return nil, err
	}
	config := pageConfig{Build: p.build}
	config.Game.URL, config.Game.Size, config.Game.Parts = p.gameURL, len(p.game.packed), p.game.parts
	element, address := inlineElement, dataAddress
	if p.gameURL != "" {
		element, address = linkedElement, func(f file) string { return f.name }
		config.Needs = map[string]int{p.gameURL: len(p.game.packed)}
		for _, f := range p.code.files() {
			config.Needs[f.name] = len(f.data)
		}
	}
	config.Game.Unpacker, config.Worklet = address(p.code.unpacker), address(p.code.worklet)
	if config.Words, err = pagewords.Read(assets.Files(), "page."); err != nil {
		return nil, err
	}
	// Marshal escapes "<", so no string can end the script element.
	configJSON, err := json.Marshal(config)
	if err != nil {
		return nil, err
	}
	values := map[string]string{
		"links": p.links, "payload": p.payload, "config": string(configJSON),
		"guard": element(p.code.guard), "style": element(p.code.style), "script": element(p.code.script),
	}
	for key, text := range config.Words["en"] {
		values[key] = html.EscapeString(text)
	}
	return fillIn(template, values)
}

// fillIn replaces each {{name}}, with the comment marks round it if it has
// any, and drops what is meant only for someone who opens the source.
func fillIn(template []byte, values map[string]string) (filled []byte, err error) {
	template = regexp.MustCompile(`(?s)<!--source-->.*?<!--/source-->\s*|<!-- .*? -->\s*`).ReplaceAll(template, nil)
	slot := regexp.MustCompile(`(?:<!--|/\*)?\{\{([\w.]+)\}\}(?:-->|\*/)?`)
	filled = slot.ReplaceAllFunc(template, func(match []byte) []byte {
		name := string(slot.FindSubmatch(match)[1])
		value, ok := values[name]
		if !ok {
			err = fmt.Errorf("nothing fills {{%s}}", name)
		}
		return []byte(value)
	})
	return filled, err
}
