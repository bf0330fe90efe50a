package relay

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/coder/websocket"
)

// The load. A move every two seconds is six times as busy as a real game.
const (
	benchRooms  = 50
	benchPhones = 40
	benchMoves  = 3
	benchPeriod = 2 * time.Second
)

// benchState is as long as what a screen tells a phone.
var benchState = `{"a":"` + strings.Repeat("a", 3500) + `"}`

// load is one run. Each move's turn is its place in sent.
type load struct {
	b       *testing.B
	mu      sync.Mutex
	sent    []time.Time
	delays  []time.Duration
	pending sync.WaitGroup // moves on their way
	readers sync.WaitGroup
	conns   []*websocket.Conn
}

func (l *load) connect(url, hello string) *websocket.Conn {
	ctx := context.Background()
	conn, _, err := websocket.Dial(ctx, url, nil) //nolint:bodyclose // the library closes it
	if err != nil {
		l.b.Fatal(err)
	}
	_ = conn.Write(ctx, websocket.MessageText, []byte(hello))
	greeted := make(chan struct{})
	l.readers.Go(func() {
		// Real phones and screens do not share the relay's heap, so these make little garbage.
		var buffer bytes.Buffer
		for {
			var m message
			_, reader, err := conn.Reader(ctx)
			if buffer.Reset(); err == nil {
				_, err = buffer.ReadFrom(reader)
			}
			if err != nil {
				return
			}
			data := buffer.Bytes()
			if len(data) > len(benchState) || json.Unmarshal(data, &m) != nil {
				continue // a phone's own work is no part of this
			}
			switch m.Type {
			case "ping":
				_ = conn.Write(ctx, websocket.MessageText, []byte(`{"type":"pong"}`))
			case "opened":
				close(greeted)
			case "move":
				l.mu.Lock()
				l.delays = append(l.delays, time.Since(l.sent[m.Turn-1]))
				l.mu.Unlock()
				buffer.Reset()
				fmt.Fprintf(&buffer, `{"type":"tell","phone":%q,"body":%s}`, m.Phone, benchState)
				_ = conn.Write(ctx, websocket.MessageText, buffer.Bytes())
				l.pending.Done()
			}
		}
	})
	if strings.Contains(hello, `"open"`) {
		<-greeted
	}
	l.conns = append(l.conns, conn)
	return conn
}

// measure returns how long each move took to reach its screen, or with no relay to come back.
// Either way its receiver answers it with a state, so the two carry the same traffic.
func measure(b *testing.B, url string, relayed bool) []time.Duration {
	l := &load{b: b}
	var phones []*websocket.Conn
	for room := range benchRooms {
		address := fmt.Sprint(url, "/", 10_000+room)
		if relayed {
			l.connect(address+"/screen", `{"type":"open","lang":"en","key":"`+secret(room)+`"}`)
		}
		for phone := range benchPhones {
			phones = append(phones, l.connect(address+"/phone", `{"type":"join","token":"`+secret(phone)+`"}`))
		}
	}
	l.pending.Add(len(phones) * benchMoves)
	for i, conn := range phones {
		random := rand.New(rand.NewPCG(uint64(i), 0))
		for move := range benchMoves {
			time.AfterFunc(time.Duration((float64(move)+random.Float64())*float64(benchPeriod)), func() {
				l.mu.Lock()
				l.sent = append(l.sent, time.Now())
				turn := len(l.sent)
				l.mu.Unlock()
				_ = conn.Write(context.Background(), websocket.MessageText, fmt.Appendf(nil, `{"type":"move","turn":%d,"choice":1}`, turn))
			})
		}
	}
	l.pending.Wait()
	for _, conn := range l.conns {
		_ = conn.CloseNow()
	}
	l.readers.Wait()
	return l.delays
}

func echo(w http.ResponseWriter, r *http.Request) {
	conn, err := websocket.Accept(w, r, nil)
	if err != nil {
		return
	}
	defer func() { _ = conn.CloseNow() }()
	var buffer bytes.Buffer
	for err == nil {
		var reader io.Reader
		if _, reader, err = conn.Reader(context.Background()); err == nil {
			buffer.Reset()
			_, _ = buffer.ReadFrom(reader)
			err = conn.Write(context.Background(), websocket.MessageText, buffer.Bytes())
		}
	}
}

// settledHeap returns the live heap in MB, once connections have had a moment to wind down.
func settledHeap() float64 {
	time.Sleep(time.Second)
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // for what pools held
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc) / 1e6
}

// BenchmarkFiftyRooms alternates a bare echo and the relay, each under 2,000 phones that connect afresh.
func BenchmarkFiftyRooms(b *testing.B) {
	bare := httptest.NewServer(http.HandlerFunc(echo))
	defer bare.Close()
	url := serve(b, nil)
	var delays [2][]time.Duration
	var heaps []float64
	for b.Loop() {
		for range 4 {
			delays[0] = append(delays[0], measure(b, bare.URL, false)...)
			delays[1] = append(delays[1], measure(b, url, true)...)
			heaps = append(heaps, settledHeap()-8*float64(cap(delays[0])+cap(delays[1]))/1e6)
		}
	}
	p95 := func(all []time.Duration) float64 {
		slices.Sort(all)
		return float64(all[len(all)*95/100]) / float64(time.Millisecond)
	}
	b.ReportMetric(p95(delays[0]), "echo-p95-ms")
	b.ReportMetric(p95(delays[1]), "relay-p95-ms")
	b.ReportMetric(p95(delays[1])/p95(delays[0]), "relay/echo")
	b.ReportMetric(heaps[0], "first-heap-MB")
	b.ReportMetric(heaps[len(heaps)-1]/heaps[0], "last/first-heap")
}
