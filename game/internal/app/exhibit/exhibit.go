// Package exhibit reads the settings file with which a museum sets up the game.
package exhibit

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/world"
)

const (
	version  = 1
	maxBytes = 64 << 10
	chapters = 8
)

// Settings are what an exhibit's file says. What it leaves out is nil or empty.
type Settings struct {
	Language  string
	Chapters  []int
	Volume    *int // in per cent
	Idle      *int // in seconds
	LargeText bool
	World     *world.World
	// Report says how the world's file was read and what was left out of it, for the log.
	Report string

	worldName string
	answers   world.ReadOptions // to what the reader would ask about the world's file
}

// Read reads and checks an exhibit's file, and the world that it names.
func Read(file host.File) (Settings, error) {
	s, err := read(file)
	if err != nil {
		return Settings{}, fmt.Errorf("exhibit %s: %w", file.Name, err)
	}
	return s, nil
}

func read(file host.File) (s Settings, err error) {
	values, err := parse(file)
	if err != nil {
		return s, err
	}
	var given int
	if json.Unmarshal(values["version"], &given) != nil || given < 1 {
		return s, fmt.Errorf(`it must say "version": %d`, version)
	}
	if given > version {
		return s, fmt.Errorf("it is version %d, and this Babblebrook reads up to version %d", given, version)
	}
	for _, key := range slices.Sorted(maps.Keys(values)) {
		if err := s.set(key, values[key]); err != nil {
			return s, err
		}
	}
	if s.worldName != "" { // only now are all the answers known
		if err := s.findWorld(file); err != nil {
			return s, fmt.Errorf("world cannot be %.60q: %w", s.worldName, err)
		}
	}
	return s, nil
}

func parse(file host.File) (map[string]json.RawMessage, error) {
	source, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = source.Close() }()
	// Notepad may add a byte-order mark, or save as UTF-16.
	data, err := io.ReadAll(transform.NewReader(io.LimitReader(source, maxBytes+1), unicode.BOMOverride(transform.Nop)))
	switch {
	case file.Size > maxBytes || len(data) > maxBytes:
		return nil, fmt.Errorf("it is larger than %d KB, so it is not a settings file", maxBytes>>10)
	case err != nil:
		return nil, err
	case len(bytes.TrimSpace(data)) == 0:
		return nil, errors.New("it is empty")
	}
	var values map[string]json.RawMessage
	err = json.Unmarshal(data, &values)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		line := 1 + bytes.Count(data[:max(0, syntax.Offset-1)], []byte("\n"))
		return nil, fmt.Errorf(`line %d is not JSON (%w): check the commas, use straight "quotes", and write / in paths`, line, err)
	}
	if err != nil {
		return nil, errors.New(`it must hold settings in braces, such as {"version": 1, "idle": 90}`)
	}
	return values, nil
}

func (s *Settings) set(key string, value json.RawMessage) error {
	refuse := func(format string, args ...any) error {
		return fmt.Errorf("%s cannot be %.60s: %s", key, value, fmt.Sprintf(format, args...))
	}
	var text string
	switch key {
	case "version":
	case "language":
		var ok bool
		_ = json.Unmarshal(value, &text) // what is not a string matches no language
		if s.Language, ok = lang.Match(text); !ok {
			return refuse("use one of %s, in quotes", strings.Join(lang.Tags(), ", "))
		}
	case "chapters":
		if json.Unmarshal(value, &s.Chapters) != nil || len(s.Chapters) == 0 || slices.Min(s.Chapters) < 1 || slices.Max(s.Chapters) > chapters {
			return refuse("list one or more numbers from 1 to %d, such as [1, 3, 4]", chapters)
		}
		slices.Sort(s.Chapters)
		s.Chapters = slices.Compact(s.Chapters)
	case "volume":
		if s.Volume = whole(value, 100); s.Volume == nil {
			return refuse("use a whole number from 0 to 100")
		}
	case "idle":
		if s.Idle = whole(value, host.MaxIdle); s.Idle == nil {
			return refuse("use a whole number of seconds from 0 to %d", host.MaxIdle)
		}
	case "large-text":
		if json.Unmarshal(value, &s.LargeText) != nil {
			return refuse("use true or false")
		}
	case "world":
		if json.Unmarshal(value, &text) != nil || text == "" {
			return refuse("give the name of a built-in world or of a file, in quotes")
		}
		s.worldName = text
	default:
		if !slices.Contains(world.OptionNames(), key) {
			return fmt.Errorf("there is no setting %.60q: use version, language, chapters, volume, idle, large-text, world, %s",
				key, strings.Join(world.OptionNames(), ", "))
		}
		if json.Unmarshal(value, &text) != nil {
			text = string(value) // a number
		}
		if err := s.answers.Set(key, text); err != nil {
			return refuse("%v", err)
		}
	}
	return nil
}

// whole returns a whole number from 0 to most, or nil if the value is anything else.
func whole(value json.RawMessage, most int) *int {
	var n *int
	if json.Unmarshal(value, &n) != nil || n == nil || *n < 0 || *n > most {
		return nil
	}
	return n
}

func (s *Settings) findWorld(settings host.File) (err error) {
	if slices.Contains(world.Names(), s.worldName) {
		s.World, err = world.Builtin(s.worldName)
		return err
	}
	file, err := (*host.File)(nil), errors.ErrUnsupported
	if settings.Beside != nil {
		file, err = settings.Beside(s.worldName)
	}
	if err != nil {
		return fmt.Errorf("it is not one of %s, nor a file beside the settings (%w)", strings.Join(world.Names(), ", "), err)
	}
	return s.ReadWorld(*file)
}

// ReadWorld reads a text or a frequency list whole into the settings, as an exhibit does before
// it starts. If the file raises a question, the error names the settings that would answer it.
func (s *Settings) ReadWorld(file host.File) error {
	source, err := file.Open()
	if err != nil {
		return err
	}
	defer func() { _ = source.Close() }()
	answers := s.answers
	answers.Size = file.Size
	w, report, err := world.Read(file.Name, source, answers)
	advice := report.Advice(err, asSetting)
	if err != nil {
		return fmt.Errorf("%w%s", err, advice)
	}
	s.World, s.Report = w, fmt.Sprintf("%s: %v%s", file.Name, report, advice)
	return nil
}

// asSetting writes an answer as it stands in a settings file.
func asSetting(name, value string) string {
	if world.OptionValues(name) == nil {
		return fmt.Sprintf("%q: %s", name, value)
	}
	return fmt.Sprintf("%q: %q", name, value)
}
