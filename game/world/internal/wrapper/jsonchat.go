package wrapper

import (
	"cmp"
	"encoding/json"
	"strings"
	"unicode/utf8"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// message is one in an export from Telegram, Messenger or Instagram.
type message struct {
	Date    string `json:"date"`
	From    string `json:"from"`
	Text    any    `json:"text"`
	Sender  string `json:"sender_name"`
	Content string `json:"content"`
}

// jsonChat reads a JSON object that has a list of "messages". One that is damaged is not its kind.
func jsonChat(job *extract.Job, text string) (format, said string) {
	if !strings.HasPrefix(strings.TrimSpace(text), "{") {
		return "", text
	}
	in := json.NewDecoder(strings.NewReader(text))
	for {
		token, err := in.Token()
		if err != nil || !job.Step(8) {
			return "", text
		}
		if token == "messages" {
			if token, _ = in.Token(); token == json.Delim('[') {
				break
			}
		}
	}
	var out strings.Builder
	for before := in.InputOffset(); in.More(); before = in.InputOffset() {
		var m message
		if in.Decode(&m) != nil || !job.Step(int(in.InputOffset()-before)) {
			return "", text
		}
		if m.Date != "" {
			job.Omit(extract.Times, m.Date)
		}
		if name := cmp.Or(m.From, mendLatin1(m.Sender)); name != "" {
			job.Omit(extract.Speakers, name)
		}
		writePieces(&out, m.Text)
		out.WriteString(mendLatin1(m.Content) + "\n")
	}
	if strings.TrimSpace(out.String()) == "" {
		return "", text
	}
	return Chat, out.String()
}

// writePieces writes Telegram's text: a string, or a list of strings and styled pieces.
func writePieces(out *strings.Builder, text any) {
	switch text := text.(type) {
	case string:
		out.WriteString(text)
	case map[string]any:
		writePieces(out, text["text"])
	case []any:
		for _, piece := range text {
			writePieces(out, piece)
		}
	}
}

// mendLatin1 undoes Messenger's habit of writing each byte of UTF-8 as a character.
func mendLatin1(text string) string {
	bytes := make([]byte, 0, len(text))
	for _, r := range text {
		if r > 0xFF {
			return text
		}
		bytes = append(bytes, byte(r))
	}
	if !utf8.Valid(bytes) {
		return text
	}
	return string(bytes)
}
