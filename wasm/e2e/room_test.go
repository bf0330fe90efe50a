package e2e

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"strings"
	"testing"
)

// dealPaused starts a round and stops its clock, so that no turn runs out on a busy machine.
func dealPaused(big *tab, button string, round int) {
	big.t.Helper()
	big.activate(button)
	big.waitText("room-round", fmt.Sprint(" ", round, " "))
	big.activate("room-pause")
	big.wait(item("room-pause") + `.ariaPressed === "true"`)
}

func TestARoomPlaysToTheEnd(t *testing.T) {
	t.Parallel()
	url, stopRelay := startRelay(t, "127.0.0.1:0")
	big, browser := newTab(t, small), startBrowser(t)
	t.Cleanup(browser.stop)
	big.open(url + "?scene=room&seed=1&lang=de")
	address := big.text("room-address")
	var phones []*tab
	for range 4 {
		phones = append(phones, joinRoom(t, browser, address))
	}
	steady, reloading, silent := phones[0], phones[1], phones[2]
	if lang := eval[string](steady, "document.documentElement.lang"); lang != "de" {
		t.Errorf("a phone in a German room is in %q", lang)
	}
	steady.checkPhone()

	// Round 1, by touch. One phone reloads between its two turns.
	dealPaused(big, "room-start", 1)
	said := map[string]string{}
	for _, phone := range phones {
		phone.waitState("speaking")
		phone.checkPhone()
		phone.tap("word-1")
		phone.tap("snip")
		said[phone.text("name")] = phone.text("say")
		phone.tap("say")
	}
	name := reloading.text("name")
	reloading.visit(address + "?again")
	for _, phone := range phones {
		phone.waitState("listening")
		word, heading := phone.text("word"), phone.text("heading")
		for speaker, button := range said {
			if strings.Contains(heading, " "+speaker+"?") && !strings.Contains(button, word) {
				t.Errorf("%s pressed %q, and was heard as %q", speaker, button, word)
			}
		}
		phone.checkPhone()
		phone.tap("pick-0")
		phone.waitState("waiting")
	}
	if got := reloading.text("name"); got != name {
		t.Errorf("%s came back as %s", name, got)
	}

	// One joins late, and the screen reloads.
	late := joinRoom(t, browser, address)
	big.visit(url + "?scene=room&seed=1&lang=de")
	big.waitText("room-round", " 1 ")
	big.waitItem("room-pause")
	for _, phone := range append(phones, late) {
		phone.waitState("waiting")
	}
	big.activate("room-skip")
	steady.waitItem("hears")
	big.activate("room-pause")
	steady.checkPhone()

	// One falls silent, and the round ends without them.
	for _, phone := range []*tab{steady, reloading, phones[3], late} {
		phone.playOn()
	}
	big.activate("room-skip")
	silent.waitText("says", "Zeit")

	// The relay restarts, and everybody finds their way back.
	stopRelay()
	silent.waitState("offline")
	startRelay(t, strings.Trim(strings.TrimPrefix(url, "http:"), "/"))
	silent.wait(`document.body.dataset.state !== "offline"`)

	eventually(t, "the results", func() bool {
		if eval[bool](steady, "!!"+item("hears")) {
			big.do(item("room-skip") + "?.click()")
			steady.waitGone("hears")
		}
		return eval[bool](big, "!!"+item("room-csv"))
	})
	steady.wait(`document.querySelector(".over")`)
	steady.checkPhone()
	big.checkAccessibility()
	_, data := big.download(func() { big.tap("room-csv") })
	checkRoomCSV(t, data)
}

func checkRoomCSV(t *testing.T, data []byte) {
	reader := csv.NewReader(bytes.NewReader(bytes.ReplaceAll(data, []byte(";"), []byte(","))))
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	spoke := map[string]int{} // rounds, by speaker
	for _, row := range rows[1:] {
		if row[3] == "1" {
			spoke[row[1]]++
		}
	}
	once := 0
	for _, rounds := range spoke {
		if rounds == 1 {
			once++
		}
	}
	if len(rows) != 1+100 || len(spoke) != 5 || once != 1 {
		t.Errorf("%d rows, in which people spoke this often: %v", len(rows), spoke)
	}
}

func TestASiteWithNoRelaySaysSoAndAsksForNothing(t *testing.T) {
	t.Parallel()
	address := serve(t, site(t, theGame)).URL + "/?scene=room"
	tab := newTab(t, small)
	tab.beforeLoad(`window.sockets = 0; window.WebSocket = new Proxy(WebSocket, { construct() { sockets++; throw new Error() } })`)
	requests := tab.watchRequests()
	tab.open(address)
	tab.waitText("room-trouble", "desktop game")
	tab.tap("room-start")
	tab.waitItem("room-round")
	if eval[int](tab, "sockets") != 0 || strings.Contains(strings.Join(requests()[1:], " "), "room") {
		t.Errorf("it looked for a relay: %v", requests())
	}
}
