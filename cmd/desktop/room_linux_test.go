package main

import (
	"context"
	"encoding/json"
	"fmt"
	"net"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/coder/websocket"

	"github.com/babblebrook/babblebrook/game"
)

// playPhone joins a room and takes the first choice of every turn. It reports each page that it is shown.
func playPhone(ctx context.Context, address string, number int, shown chan<- string) {
	conn, _, err := websocket.Dial(ctx, address+"/phone", nil)
	if err != nil {
		return
	}
	defer func() { _ = conn.CloseNow() }()
	send := func(format string, n int) { _ = conn.Write(ctx, websocket.MessageText, fmt.Appendf(nil, format, n)) }
	send(`{"type":"join","token":"%032x"}`, number)
	for {
		var m struct {
			Type string
			Body struct {
				Show string
				Turn int
			}
		}
		if _, data, err := conn.Read(ctx); err != nil || json.Unmarshal(data, &m) != nil {
			return
		}
		if m.Type == "ping" {
			_ = conn.Write(ctx, websocket.MessageText, []byte(`{"type":"pong"}`))
		} else if shown <- m.Body.Show; m.Body.Show == "speak" || m.Body.Show == "listen" {
			send(`{"type":"move","turn":%d}`, m.Body.Turn)
		}
	}
}

// listens reports whether the game has a TCP socket that listens.
func (w *window) listens() bool {
	for _, table := range []string{"tcp", "tcp6"} {
		data, _ := os.ReadFile(fmt.Sprintf("/proc/%d/net/%s", w.pid, table))
		open, _ := filepath.Glob(fmt.Sprintf("/proc/%d/fd/*", w.pid))
		for line := range strings.Lines(string(data)) {
			const state, inode, listening = 3, 9, "0A"
			if fields := strings.Fields(line); len(fields) > inode && fields[state] == listening {
				for _, path := range open {
					if target, _ := os.Readlink(path); target == "socket:["+fields[inode]+"]" {
						return true
					}
				}
			}
		}
	}
	return false
}

func TestTheDesktopGameHostsARoom(t *testing.T) {
	t.Parallel()
	w := openWindowOn(t, smallScreen, "-scene", "talk", "-listen", "127.0.0.1:0")
	if w.item("talk-phones"); w.listens() {
		t.Fatal("it listens before a room is opened")
	}
	w.xdotool("key", "Escape")
	w.clickUntil("go-room", shows("room-start", true))
	address := w.item("room-address").Label
	if host, _, _ := net.SplitHostPort(strings.Split(address, "/")[2]); host != "127.0.0.1" || !w.listens() {
		t.Fatalf("the room is at %s", address)
	}
	shown := make(chan string, 1000)
	await := func(page string) {
		t.Helper()
		for limit := time.After(waitLimit); ; {
			select {
			case got := <-shown:
				if got == page {
					return
				}
			case <-limit:
				t.Fatalf("no phone was shown %s", page)
			}
		}
	}
	for number := range 2 {
		go playPhone(t.Context(), address, number, shown)
	}
	w.waitText("room-count", "2")
	w.xdotool("key", "Next")
	await("picked")
	await("reveal")
	w.clickUntil("room-manage", shows("room-finish", true))
	w.clickUntil("room-finish", shows("room-word-0", true))
	await("over")
	w.xdotool("key", "Escape")
	w.clickUntil("go-year", func(view game.View) bool { return view.Scene == "year" })
	if w.listens() {
		t.Error("it listens after the room was left")
	}
}
