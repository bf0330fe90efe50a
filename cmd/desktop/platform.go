package main

import (
	"context"
	"encoding/json"
	"errors"
	"os"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/babblebrook/babblebrook/cmd/internal/relay"
	"github.com/babblebrook/babblebrook/game"
)

// viewVariable names a file that always holds the screen in words, as JSON.
// Tests read it, since a window has no page to look into.
const viewVariable = "BABBLEBROOK_VIEW"

// desktop is the game.Platform of a window.
type desktop struct {
	input
	relay.BuiltIn
	picker     picker
	folder     folder
	traits     game.Traits
	viewFile   string
	allowSleep context.CancelFunc
}

func newDesktop() *desktop {
	decimalMark, listSeparator := regionalFormats()
	return &desktop{
		input:  newInput(),
		folder: configFolder(),
		traits: game.Traits{
			Languages:     systemLanguages(),
			ReducedMotion: prefersReducedMotion(),
			Audio:         hasAudio(),
			CanPickFile:   true, // without a program for it, the player is told what to install
			CanFullscreen: true,
			DecimalMark:   decimalMark,
			ListSeparator: listSeparator,
		},
		viewFile:   os.Getenv(viewVariable),
		allowSleep: func() {},
	}
}

func (d *desktop) close() {
	d.allowSleep()
	d.picker.close()
	d.HangUpRelay()
}

func (d *desktop) Traits() game.Traits { return d.traits }

func (d *desktop) Events(dst []game.Event) []game.Event {
	// Each of these is a round trip to the window system, so not one for every frame.
	if ebiten.Tick()%8 == 0 {
		d.traits.Fullscreen = ebiten.IsFullscreen()
		d.traits.Hidden = ebiten.IsWindowMinimized()
	}
	return d.picker.poll(d.poll(dst))
}

func (d *desktop) Describe(view game.View) {
	if d.viewFile == "" {
		return
	}
	data, err := json.Marshal(view)
	if err == nil {
		err = os.WriteFile(d.viewFile+".new", data, 0o600)
	}
	if err == nil {
		err = os.Rename(d.viewFile+".new", d.viewFile)
	}
	if err != nil {
		d.folder.log(viewVariable + ": " + err.Error())
		d.viewFile = ""
	}
}

func (d *desktop) Load(name string) ([]byte, error)     { return d.folder.load(name) }
func (d *desktop) Store(name string, data []byte) error { return d.folder.store(name, data) }

func (d *desktop) Do(request game.Request) (string, error) {
	switch request.Kind {
	case game.RequestPickFile:
		return "", d.picker.open()
	case game.RequestExport:
		return export(request.Name, request.Data)
	case game.RequestCopy:
		if copyText(string(request.Data)) != nil {
			return export("babblebrook.txt", request.Data)
		}
	case game.RequestFullscreen:
		d.setFullscreen(request.On)
	case game.RequestKiosk:
		d.setKiosk(request.On)
	case game.RequestQuit:
		// Everything is stored as it happens, so there is nothing to wind down.
		d.close()
		os.Exit(0)
	case game.RequestLog:
		d.folder.log(string(request.Data))
	default:
		return "", errors.ErrUnsupported
	}
	return "", nil
}

func (d *desktop) setFullscreen(on bool) {
	ebiten.SetFullscreen(on)
	d.traits.Fullscreen = on
}

func (d *desktop) setKiosk(on bool) {
	if on == d.locked {
		return
	}
	d.locked = on
	d.setFullscreen(on)
	ebiten.SetWindowClosingHandled(on)
	d.allowSleep()
	if on {
		var ctx context.Context
		ctx, d.allowSleep = context.WithCancel(context.Background())
		go stayAwake(ctx)
	}
}
