package room_test

import (
	"bufio"
	"context"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/coder/websocket"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
	"github.com/babblebrook/babblebrook/game/internal/testkit/roomtest"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
)

// startRelay runs the real relay on loopback, and returns its address.
func startRelay(t *testing.T) string {
	program := filepath.Join(t.TempDir(), "room.exe")
	if out, err := exec.Command("go", "build", "-o", program, "../../../../cmd/room").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	cmd := exec.CommandContext(t.Context(), program, "-listen", "127.0.0.1:0")
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = cmd.Wait() })
	line, _ := bufio.NewReader(out).ReadString('\n')
	return regexp.MustCompile(`http://\S+`).FindString(line)
}

func dial(ctx context.Context, url string, hello []byte) *websocket.Conn {
	conn, _, err := websocket.Dial(ctx, url, nil)
	if err != nil || conn.Write(ctx, websocket.MessageText, hello) != nil {
		return nil
	}
	return conn
}

// read returns the next message that is no ping, or nil once the connection has ended.
func read(ctx context.Context, conn *websocket.Conn) []byte {
	for conn != nil {
		_, data, err := conn.Read(ctx)
		if err != nil {
			break
		}
		if string(data) != `{"type":"ping"}` {
			return data
		}
		_ = conn.Write(ctx, websocket.MessageText, []byte(`{"type":"pong"}`))
	}
	return nil
}

// socketRelay is a host.Relay as a page has it.
type socketRelay struct {
	ctx   context.Context
	url   string
	conn  *websocket.Conn
	inbox chan []byte
}

func (*socketRelay) HasRelay() bool { return true }

func (s *socketRelay) DialRelay(code string, hello []byte) {
	s.HangUpRelay()
	conn, inbox := dial(s.ctx, s.url+code+"/screen", hello), make(chan []byte, 100_000)
	s.conn, s.inbox = conn, inbox
	inbox <- fmt.Appendf(nil, `{"type":"addresses","addresses":[%q]}`, s.url+code)
	go func() {
		for data := read(s.ctx, conn); data != nil; data = read(s.ctx, conn) {
			inbox <- data
		}
		inbox <- []byte(`{"type":"refused"}`)
	}()
}

func (s *socketRelay) SendRelay(data []byte) { _ = s.conn.Write(s.ctx, websocket.MessageText, data) }

func (s *socketRelay) ReceiveRelay() (received [][]byte) {
	for range len(s.inbox) {
		received = append(received, <-s.inbox)
	}
	return received
}

func (s *socketRelay) HangUpRelay() {
	if s.conn != nil {
		_ = s.conn.CloseNow()
	}
}

// scriptedPhone does as the phone's page does: it sends a move again until the screen shows that it has it.
type scriptedPhone struct {
	random *rand.Rand
	flaky  bool

	mu      sync.Mutex
	view    roomtest.View
	moves   map[int]int
	words   map[int]string        // what it chose to say, by round
	reveals map[int]roomtest.View // by round
	drops   int
}

func (p *scriptedPhone) run(ctx context.Context, url string, number int) {
	for ctx.Err() == nil {
		conn := dial(ctx, url+"/phone", fmt.Appendf(nil, `{"type":"join","token":"%032x"}`, number))
		for data := read(ctx, conn); data != nil; data = read(ctx, conn) {
			var m struct{ Body *roomtest.View }
			if json.Unmarshal(data, &m) == nil && m.Body != nil && !p.answer(ctx, conn, *m.Body) {
				break
			}
		}
		if conn != nil {
			_ = conn.CloseNow()
		}
		time.Sleep(time.Duration(p.random.IntN(60)) * time.Millisecond)
	}
}

// answer reports false if the phone loses its connection now, before its move or just after.
func (p *scriptedPhone) answer(ctx context.Context, conn *websocket.Conn, v roomtest.View) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.view = v; v.Show == "reveal" {
		p.reveals[v.Round] = v
	}
	drop := p.flaky && p.random.IntN(5) == 0
	if choice, ok := v.Choose(p.random); ok && (!drop || p.random.IntN(2) == 0) {
		if _, made := p.moves[v.Turn]; !made {
			if p.moves[v.Turn] = choice; v.Show == "speak" {
				p.words[v.Round] = v.Piece(choice)
			}
		}
		for range 1 + p.random.IntN(2) {
			_ = conn.Write(ctx, websocket.MessageText, fmt.Appendf(nil, `{"type":"move","turn":%d,"choice":%d}`, v.Turn, p.moves[v.Turn]))
		}
	}
	if drop {
		p.drops++
	}
	return !drop
}

func TestTwoHundredPhonesLoseNoTurnAndHaveNoneCountedTwice(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds and runs the relay")
	}
	platform, url := playtest.NewPlatform(), startRelay(t)
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	platform.Relay = &socketRelay{ctx: ctx, url: url}
	p := playtest.On(t, platform, playtest.Wide(), playtest.Options(t, "scene=room&seed=9"))
	phones := make([]*scriptedPhone, 200)
	// The game's clock all but stands, so no turn runs out however slow the machine is.
	until := func(what string, done func() bool) {
		t.Helper()
		p.DT = 1e-5
		for limit := time.Now().Add(3 * time.Minute); !done(); time.Sleep(10 * time.Millisecond) {
			if p.Frame(); time.Now().After(limit) {
				t.Fatalf("waiting for %s:\n%s", what, p)
			}
		}
	}
	allShow := func(show string, round int) {
		t.Helper()
		until(fmt.Sprint(show, " in round ", round), func() bool {
			return !slices.ContainsFunc(phones, func(phone *scriptedPhone) bool {
				phone.mu.Lock()
				defer phone.mu.Unlock()
				return phone.view.Show != show || phone.view.Round != round
			})
		})
	}
	press := func(id string) { p.Send(host.Event{Kind: host.EventActivate, ID: id}) }
	until("the room", func() bool { p.DT = 0.02; return p.Has("room-address") })
	address := p.Text("room-address")
	for i := range phones {
		phones[i] = &scriptedPhone{
			random: rand.New(rand.NewPCG(9, uint64(i))), flaky: i%3 == 0,
			moves: map[int]int{}, words: map[int]string{}, reveals: map[int]roomtest.View{},
		}
		running.Go(func() { phones[i].run(ctx, address, i) })
	}
	allShow("lobby", 0)
	press("room-start")
	for round := 1; round <= rules.Rounds; round++ {
		if round == 5 { // the screen crashes while the first moves are on their way
			p.Frame()
			p = p.Reload()
			until("the room again", func() bool { p.DT = 0.02; return p.Has("room-address") })
		}
		// Those who were away at the deal may have a simulated partner, who needs a moment.
		p.DT = 0.25
		p.Wait(3.25)
		allShow("picked", round)
		press("room-skip")
		allShow("reveal", round)
		press("room-skip")
	}
	allShow("over", rules.Rounds)
	stop()
	running.Wait()
	press("room-csv")
	checkTurns(t, phones, string(platform.Requests[len(platform.Requests)-1].Data))
}

func checkTurns(t *testing.T, phones []*scriptedPhone, file string) {
	drops := 0
	for i, phone := range phones {
		score := 0
		for round := 1; round <= rules.Rounds; round++ {
			v := phone.reveals[round]
			if v.Says.Word != phone.words[round] || v.Hears.Heard != phone.moves[v.Turn+1] || !v.Says.InPerson || !v.Hears.InPerson || v.Me != phone.view.Me {
				t.Errorf("phone %d, round %d: it said %q and picked %d, but the screen has %+v and %+v", i, round, phone.words[round], phone.moves[v.Turn+1], v.Says, v.Hears)
			}
			score += v.Says.Points + v.Hears.Points + v.Trend.Points
		}
		if drops += phone.drops; phone.view.Score != score {
			t.Errorf("phone %d won %d points, but has %d", i, score, phone.view.Score)
		}
	}
	rows, err := csv.NewReader(strings.NewReader(file)).ReadAll()
	turns, counted := map[string]bool{}, 0
	for _, row := range rows[1:] {
		for side := 1; side <= 2; side++ { // the speaker and the listener
			if row[side+2] == "1" {
				turns[fmt.Sprint(row[0], side, row[side])] = true
				counted++
			}
		}
	}
	if t.Logf("%d turns, %d dropped connections", len(turns), drops); err != nil || counted != len(turns) || counted != 2*len(phones)*rules.Rounds || drops < len(phones) {
		t.Errorf("the CSV has %d turns (%v)", counted, err)
	}
}
