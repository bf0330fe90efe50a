package app

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/app/exhibit"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/internal/scenes/sandbox"
	"github.com/babblebrook/babblebrook/game/internal/sound"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/villagescreen"
	"github.com/babblebrook/babblebrook/game/village"
)

// setup is what every visit starts from: the options, over an exhibit's settings.
type setup struct {
	platform host.Platform
	options  host.Options
	exhibit  exhibit.Settings
	sound    *sound.Mixer
	camera   scene.Camera
}

func newSetup(options host.Options, platform host.Platform) (setup, error) {
	s := setup{platform: platform, options: options, sound: sound.New()}
	s.sound.SetAmbience(true)
	var err error
	if options.Exhibit != nil {
		if s.exhibit, err = exhibit.Read(*options.Exhibit); err != nil {
			return s, err
		}
	}
	if options.Kiosk && options.WorldFile != nil { // no visitor is to be asked about a file
		if err = s.exhibit.ReadWorld(*options.WorldFile); err != nil {
			return s, fmt.Errorf("world cannot be %q: %w", options.WorldFile.Name, err)
		}
		s.options.WorldFile = nil
	}
	if s.exhibit.Report != "" {
		_, _ = platform.Do(host.Request{Kind: host.RequestLog, Data: []byte(s.exhibit.Report)})
	}
	if options.Lang != "" {
		var ok bool
		if s.exhibit.Language, ok = lang.Match(options.Lang); !ok {
			return s, fmt.Errorf("lang cannot be %.60q: use one of %s", options.Lang, strings.Join(lang.Tags(), ", "))
		}
	}
	if s.exhibit.Idle != nil && !options.Given("idle") {
		s.options.Idle = *s.exhibit.Idle
	}
	if s.exhibit.Volume != nil {
		s.sound.SetVolume(float64(*s.exhibit.Volume) / 100)
	}
	// A bad name is reported now, even if the first scene has no use for it.
	env := s.env()
	_, err = villagescreen.Configure(village.Config{}, &env)
	return s, cmp.Or(err, sandbox.CheckPreset(options.Preset))
}

// env returns a fresh start. A kiosk stores nothing, so nothing outlives a visit.
func (s *setup) env() scene.Env {
	env := scene.Env{
		Platform: s.platform, Options: s.options, Sound: s.sound, Camera: s.camera, Store: save.New(s.platform),
		Kiosk: s.options.Kiosk, Chapters: s.exhibit.Chapters, World: s.exhibit.World,
	}
	if env.Kiosk {
		env.Store = save.New(nil)
	}
	env.Settings = scene.LoadSettings(env.Store)
	env.Settings.Language = cmp.Or(s.exhibit.Language, env.Settings.Language)
	if s.options.Mute || s.options.Given("mute") {
		env.Settings.Muted = s.options.Mute
	}
	if s.options.LargeText || s.exhibit.LargeText {
		env.Settings.TextSize = scene.LargestText
	}
	return env
}
