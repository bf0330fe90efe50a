// Package pagewords gathers the strings that a web page needs from the game's own files.
package pagewords

import (
	"io/fs"
	"path"
	"strings"
)

// Read returns the keys with a prefix from every strings file, by language.
func Read(files fs.FS, prefix string) (map[string]map[string]string, error) {
	names, err := fs.Glob(files, "strings/*.txt")
	if err != nil {
		return nil, err
	}
	words := map[string]map[string]string{}
	for _, name := range names {
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		language := strings.TrimSuffix(path.Base(name), ".txt")
		for line := range strings.Lines(strings.TrimPrefix(string(data), "\ufeff")) {
			key, text, ok := strings.Cut(line, "=")
			if key = strings.TrimSpace(key); !ok || !strings.HasPrefix(key, prefix) {
				continue
			}
			if words[language] == nil {
				words[language] = map[string]string{}
			}
			words[language][key] = strings.TrimSpace(text)
		}
	}
	return words, nil
}
