package relay

import (
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"strings"
	"testing"
	"time"
)

func await(t *testing.T, b *BuiltIn, kind string) (m message) {
	t.Helper()
	for limit := time.Now().Add(waitLimit); time.Now().Before(limit); time.Sleep(time.Millisecond) {
		for _, data := range b.ReceiveRelay() {
			if json.Unmarshal(data, &m) == nil && m.Type == kind {
				return m
			}
		}
	}
	t.Fatalf("no message of the type %s came", kind)
	return m
}

func TestTheBuiltInRelayListensOnlyWhileItsRoomIsOpen(t *testing.T) {
	b, hello := &BuiltIn{Listen: "127.0.0.1:0"}, message{Type: "open", Key: secret(1), Lang: "en"}.encode()
	defer b.HangUpRelay()
	if b.ReceiveRelay() != nil || b.listener != nil {
		t.Fatal("it listens unasked")
	}
	b.DialRelay(code, hello)
	address := await(t, b, "addresses").Addresses[0]
	url := strings.TrimSuffix(address, "/"+code)
	phone := dialPhone(t, url, code, 1)
	await(t, b, "joined")
	b.SendRelay(fmt.Appendf(nil, `{"type":"tell","phone":%q,"body":{}}`, phone.id))
	phone.expect("state")
	for path, want := range map[string]int{"/": http.StatusOK, "/" + code + "/screen": http.StatusNotFound, "/54321/screen": http.StatusNotFound} {
		response, err := http.Get(url + path)
		if err != nil || response.StatusCode != want {
			t.Fatalf("%s gives %v, %v", path, response, err)
		}
		_ = response.Body.Close()
	}

	second := &BuiltIn{Listen: b.bound.String()}
	if second.DialRelay(code, hello); !strings.Contains(await(t, second, "refused").Detail, second.Listen) {
		t.Error("a port that is in use is not named")
	}

	b.HangUpRelay()
	phone.expect("closed")
	if _, err := b.listener.Accept(); err == nil {
		t.Error("it still listens")
	}
}

func TestAddressesComeLikeliestFirst(t *testing.T) {
	for interfaces, want := range map[string]string{
		"lo=127.0.0.1 docker0=172.17.0.1 eth0=203.0.113.5 wlan0=fe80::1 wlan0=2001:db8::1 wlan0=192.168.43.7 eth1=169.254.3.3": "[192.168.43.7 203.0.113.5 172.17.0.1]",
		"lo=127.0.0.1 docker0=172.17.0.1 wlan0=2001:db8::1":                                                                    "[2001:db8::1 172.17.0.1]",
		"lo=127.0.0.1 lo=::1": "[127.0.0.1]",
	} {
		var all []interfaceAddress
		for field := range strings.FieldsSeq(interfaces) {
			name, ip, _ := strings.Cut(field, "=")
			all = append(all, interfaceAddress{name, netip.MustParseAddr(ip)})
		}
		if got := fmt.Sprint(usable(all)); got != want {
			t.Errorf("%s gives %s, want %s", interfaces, got, want)
		}
	}
	if got := fmt.Sprint(URLs(&net.TCPAddr{IP: net.IPv6loopback, Port: 80})); got != "[http://[::1]:80/]" {
		t.Errorf("a listener on one address gives %s", got)
	}
}
