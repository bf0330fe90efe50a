//go:build screenshots

package e2e

import (
	"path/filepath"
	"testing"
)

func TestScreenshotsOfARoom(t *testing.T) {
	url, _ := startRelay(t, "127.0.0.1:0")
	big, browser := newTab(t, wide), startBrowser(t)
	t.Cleanup(browser.stop)
	big.drawPixels(true)
	big.open(url + "?scene=room&seed=1")
	var phones []*tab
	for range 8 {
		phones = append(phones, joinRoom(t, browser, big.text("room-address")))
	}
	big.tap("room-start")
	first := phones[0]
	first.resize(screen{360, 640, 1.5, true})
	first.tap("word-1")
	first.tap("snip")
	first.save(filepath.Join(*screenshots, "room-phone.png"))
	for _, phone := range phones {
		phone.playOn()
	}

	first.waitItem("hears")
	big.tap("room-pause")
	big.frames(20)
	big.save(filepath.Join(*screenshots, "room.png"))
}
