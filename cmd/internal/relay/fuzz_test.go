package relay

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
)

// FuzzMessages sends any bytes as each kind of peer. What is accepted must reach just one peer, as
// sound JSON, and a phone must get nothing through but two numbers under its own id.
func FuzzMessages(f *testing.F) {
	id := phoneID(code, secret(1))
	for _, seed := range []string{
		`{"type":"open","key":"` + secret(1) + `","lang":"pt-BR"}`, `{"type":"join","token":"` + secret(1) + `"}`,
		`{"type":"tell","phone":"` + id + `","body":{"a":["<b>",1]}}`, `{"type":"remove","phone":"` + id + `","reason":"full"}`,
		`{"type":"move","turn":7,"choice":3}`, `{"TYPE":"move","turn":7,"phone":"x","phone":""}`, `{"type":"pong"} {}`,
		`{"type":"open","key":"` + secret(1) + `","lang":"\"><b>"}`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if m, ok := parse(data, screenHello+" "+phoneHello); ok && (len(m.Key+m.Token) != secretDigits || strings.ContainsAny(m.Lang, `"<>&{`)) {
			t.Fatalf("accepted the greeting %s", data)
		}
		r := New(DefaultLimits())
		defer r.Close()
		screen, phone, bystander := newPeer(8), newPeer(8), newPeer(8)
		room, _ := r.open(code, message{Key: secret(1)}, screen)
		room.join(id, phone)
		room.join("bystander", bystander)
		for len(screen.queue) > 0 {
			<-screen.queue
		}
		if m, ok := parse(data, phoneTalk); ok {
			room.fromPhone(id, phone, m)
			want := message{Type: "move", Phone: id, Turn: m.Turn, Choice: m.Choice}.encode()
			if m.Type == "move" && !bytes.Equal(<-screen.queue, want) || len(phone.queue) > 0 {
				t.Fatalf("%s was passed on as more than a move", data)
			}
		}
		if m, ok := parse(data, screenTalk); ok {
			room.fromScreen(screen, m)
			if len(phone.queue) > 0 && !json.Valid(<-phone.queue) {
				t.Fatalf("%s reached the phone damaged", data)
			}
		}
		if len(screen.queue)+len(bystander.queue) > 0 || screen.hasEnded() || bystander.hasEnded() {
			t.Fatalf("%s touched somebody else", data)
		}
	})
}
