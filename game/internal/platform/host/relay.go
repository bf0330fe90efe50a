package host

// Relay is a Platform that can reach the relay between a room's screen and its phones.
// The messages are JSON, as docs/room.md gives them. No method blocks.
type Relay interface {
	// HasRelay reports whether there is a relay to dial. It makes no request to find out.
	HasRelay() bool
	// DialRelay connects as the screen of the room with a code, in place of any earlier connection.
	// A connection that fails or ends gives a last message of the type "refused".
	DialRelay(code string, hello []byte)
	// SendRelay sends a message, or drops it if there is no connection.
	SendRelay(message []byte)
	// ReceiveRelay returns the messages that have come since the last call.
	ReceiveRelay() [][]byte
	// HangUpRelay ends the connection, if there is one.
	HangUpRelay()
}
