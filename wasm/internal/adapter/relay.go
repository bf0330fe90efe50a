//go:build js && wasm

package adapter

// HasRelay and the rest implement host.Relay, through the RelayLink of page/relay.js.
func (b *browser) HasRelay() bool { return b.page.Get("relay").Get("present").Bool() }

func (b *browser) DialRelay(code string, hello []byte) {
	b.page.Get("relay").Call("dial", code, string(hello))
}

func (b *browser) SendRelay(message []byte) { b.page.Get("relay").Call("send", string(message)) }

func (b *browser) ReceiveRelay() (messages [][]byte) {
	list := b.page.Get("relay").Call("take")
	for i := range list.Length() {
		messages = append(messages, []byte(list.Index(i).String()))
	}
	return messages
}

func (b *browser) HangUpRelay() { b.page.Get("relay").Call("hangUp") }
