package relay

import (
	"bytes"
	"encoding/json"
	"slices"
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

// verbatim is a JSON value that still lies in the bytes that it was read from. Copying every
// state, as json.RawMessage would, keeps the collector busy enough to delay a room's moves.
type verbatim []byte

func (v *verbatim) UnmarshalJSON(data []byte) error {
	*v = data
	return nil
}

// parse reads a message of one of the types in a list. It reports false unless the message
// has only the fields of its type, and each is sound. Its Body is a part of data.
func parse(data []byte, types string) (m message, ok bool) {
	var fields map[string]verbatim
	if json.Unmarshal(data, &fields) != nil {
		return m, false
	}
	// take reads a field, if it is there, and strikes it off.
	take := func(name string, into any) bool {
		value, there := fields[name]
		delete(fields, name)
		return !there || json.Unmarshal(value, into) == nil
	}
	if !take("type", &m.Type) || !slices.Contains(strings.Fields(types), m.Type) {
		return message{}, false
	}
	switch m.Type {
	case "open":
		ok = take("key", &m.Key) && take("lang", &m.Lang) && isHex(m.Key, secretDigits) && isLanguage(m.Lang)
	case "tell":
		m.Body = json.RawMessage(fields["body"])
		delete(fields, "body")
		ok = take("phone", &m.Phone) && isHex(m.Phone, idDigits) && bytes.HasPrefix(m.Body, []byte("{"))
	case "remove":
		ok = take("phone", &m.Phone) && take("reason", &m.Reason) && isHex(m.Phone, idDigits) && (m.Reason == removed || m.Reason == full)
	case "join":
		ok = take("token", &m.Token) && isHex(m.Token, secretDigits)
	case "move":
		ok = take("turn", &m.Turn) && take("choice", &m.Choice) && m.Turn > 0 && m.Choice >= 0
	case "pong":
		ok = true
	}
	return m, ok && len(fields) == 0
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
