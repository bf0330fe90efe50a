// Desktop is Babblebrook in a window, for Linux, Windows and macOS.
package main

import (
	"errors"
	"flag"
	"fmt"
	"image"
	"os"
	"runtime/debug"

	"github.com/hajimehoshi/ebiten/v2"

	"github.com/babblebrook/babblebrook/cmd/desktop/internal/startdir"
	"github.com/babblebrook/babblebrook/cmd/internal/icon"
	"github.com/babblebrook/babblebrook/game"
)

const (
	exitFailure = 1
	exitUsage   = 2
)

func main() { os.Exit(run(os.Args[1:])) }

func run(args []string) int {
	startdir.Restore()
	options, err := parseFlags(args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		showMessage(os.Stdout, usage())
		return 0
	case errors.Is(err, errVersion):
		info, _ := debug.ReadBuildInfo()
		showMessage(os.Stdout, "Babblebrook "+programVersion(version, info))
		return 0
	}
	platform := newDesktop()
	platform.Listen = options.Listen
	defer platform.close()
	var g ebiten.Game
	if err == nil {
		g, err = game.New(options, platform)
	}
	if err != nil {
		platform.folder.log("cannot start: " + err.Error())
		showMessage(os.Stderr, "babblebrook: "+err.Error())
		return exitUsage
	}

	platform.folder.logCrashes()
	if !platform.traits.Audio {
		platform.folder.log("no sound: found no audio device")
	}
	if err = openWindow(); err == nil {
		err = ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{X11ClassName: "Babblebrook", X11InstanceName: "babblebrook"})
	}
	if err != nil {
		platform.folder.log("stopped: " + err.Error())
		if message := "babblebrook: " + err.Error(); options.Kiosk || options.Exhibit != nil {
			// A dialog would wait for a click, and whatever restarts the kiosk with it.
			fmt.Fprintln(os.Stderr, message)
		} else {
			showMessage(os.Stderr, message)
		}
		return exitFailure
	}
	return 0
}

func openWindow() error {
	var icons []image.Image
	for _, size := range []int{16, 32, 48, 128} {
		img, err := icon.Rounded(size)
		if err != nil {
			return err
		}
		icons = append(icons, img)
	}
	ebiten.SetWindowIcon(icons)
	ebiten.SetWindowTitle("Babblebrook")
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowSizeLimits(360, 360, -1, -1)

	width, height := 1280, 720
	if monitor := ebiten.Monitor(); monitor != nil {
		// Leave room for the title bar and the system's panels.
		if w, h := monitor.Size(); w > 0 && h > 0 {
			width, height = min(width, w*19/20), min(height, h*17/20)
		}
	}
	ebiten.SetWindowSize(width, height)
	return nil
}
