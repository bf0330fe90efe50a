package relay

import (
	"bytes"
	"encoding/json"
	"strings"
)

// The lengths of what names a room, proves who a peer is, and names a phone.
const (
	codeDigits   = 5
	secretDigits = 32
	idDigits     = 24
)

// message is anything that passes, in either direction. A phone can send only numbers.
type message struct {
	Type   string          `json:"type"`
	Key    string          `json:"key,omitempty"`
	Lang   string          `json:"lang,omitempty"`
	Token  string          `json:"token,omitempty"`
	Phone  string          `json:"phone,omitempty"`
	Phones []string        `json:"phones,omitempty"`
	Turn   int32           `json:"turn,omitempty"`
	Choice int16           `json:"choice,omitempty"`
	Body   json.RawMessage `json:"body,omitempty"`
	Reason refusal         `json:"reason,omitempty"`

	// Only the built-in relay sends these.
	Addresses []string `json:"addresses,omitempty"`
	Detail    string   `json:"detail,omitempty"`
}

// refusal is why a peer is sent away.
type refusal string

const (
	malformed    refusal = "malformed"
	tooLarge     refusal = "too-large"
	tooFast      refusal = "too-fast"
	tooManyRooms refusal = "too-many-rooms"
	taken        refusal = "taken"
	noRoom       refusal = "no-room"
	full         refusal = "full"
	replaced     refusal = "replaced"
	removed      refusal = "removed"
	idle         refusal = "idle"
	cannotListen refusal = "cannot-listen"
)

// The types of message that a peer may send, before it is known and after.
const (
	screenHello = "open"
	screenTalk  = "tell remove pong"
	phoneHello  = "join"
	phoneTalk   = "move pong"
)

// parse reads a message of one of the types in a list. It reports false unless
// the message has just the fields of its type, and each is sound.
func parse(data []byte, types string) (m message, ok bool) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if decoder.Decode(&m) != nil || len(bytes.TrimSpace(data[decoder.InputOffset():])) > 0 {
		return message{}, false
	}
	for allowed := range strings.FieldsSeq(types) {
		if allowed == m.Type && m.sound() {
			return m, true
		}
	}
	return message{}, false
}

func (m message) sound() bool {
	ok := true
	switch m.Type {
	case "open":
		ok, m.Key, m.Lang = isHex(m.Key, secretDigits) && isLanguage(m.Lang), "", ""
	case "tell":
		ok, m.Phone, m.Body = isHex(m.Phone, idDigits) && bytes.HasPrefix(m.Body, []byte("{")), "", nil
	case "remove":
		ok, m.Phone, m.Reason = isHex(m.Phone, idDigits) && (m.Reason == removed || m.Reason == full), "", ""
	case "join":
		ok, m.Token = isHex(m.Token, secretDigits), ""
	case "move":
		ok, m.Turn, m.Choice = m.Turn > 0 && m.Choice >= 0, 0, 0
	}
	return ok && m.Key == "" && m.Lang == "" && m.Token == "" && m.Phone == "" && m.Phones == nil && m.Turn == 0 && m.Choice == 0 &&
		m.Body == nil && m.Reason == "" && m.Addresses == nil && m.Detail == ""
}

func (m message) encode() []byte {
	data, _ := json.Marshal(m) // Body, the one field that could fail, has been through the decoder
	return data
}

func isHex(s string, digits int) bool {
	return len(s) == digits && strings.Trim(s, "0123456789abcdef") == ""
}

func isCode(s string) bool { return len(s) == codeDigits && strings.Trim(s, "0123456789") == "" }

func isLanguage(s string) bool {
	return len(s) >= 2 && len(s) <= 12 && strings.Trim(strings.ToLower(s), "abcdefghijklmnopqrstuvwxyz-") == ""
}
