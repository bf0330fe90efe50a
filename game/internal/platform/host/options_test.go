package host

import (
	"reflect"
	"strings"
	"testing"
)

func TestSetFillsEveryField(t *testing.T) {
	got := DefaultOptions()
	for name, value := range map[string]string{
		"scene": "village", "protocol": "static", "preset": "babel", "world": "harbour", "village": "1abc", "lang": "de",
		"players": " 200", "epsilon": "0.05", "seed": "18446744073709551615", "idle": "0",
		"kiosk": "", "mute": "TRUE", "large-text": "1", "exhibit": "hall.txt", "listen": "[::1]:0",
	} {
		if got.Given(name) {
			t.Errorf("%s counts as given before it is set", name)
		}
		if err := got.Set(name, value); err != nil || !got.Given(name) {
			t.Errorf("Set(%q, %q) = %v, given %v", name, value, err, got.Given(name))
		}
	}
	if len(got.given) != len(OptionTable()) {
		t.Errorf("tried %d of %d options", len(got.given), len(OptionTable()))
	}
	want := Options{
		Scene: "village", Protocol: "static", Preset: "babel", World: "harbour", Village: "1abc", Lang: "de", Listen: "[::1]:0",
		Players: 200, Epsilon: 0.05, Seed: 1<<64 - 1, Kiosk: true, Mute: true, LargeText: true, given: got.given,
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
}

func TestSetNamesWhatIsAllowed(t *testing.T) {
	for _, c := range []struct{ name, value, want string }{
		{"players", "1", "from 2 to 200"},
		{"players", "201", "from 2 to 200"},
		{"players", "many", `"many"`},
		{"epsilon", "0", "above 0 and below 1"},
		{"epsilon", "1", "above 0 and below 1"},
		{"epsilon", "NaN", "above 0 and below 1"},
		{"seed", "-1", "from 0 to"},
		{"idle", "-5", "from 0 to 86400"},
		{"kiosk", "maybe", "true"},
		{"scene", "", "leave it out"},
		{"listen", "8318", "127.0.0.1:8318"},
		{"listen", "http://localhost:80", "an address and a port"},
		{"colour", "red", "no option"},
	} {
		options := DefaultOptions()
		err := options.Set(c.name, c.value)
		if err == nil || !strings.Contains(err.Error(), c.name) || !strings.Contains(err.Error(), c.want) {
			t.Errorf("Set(%q, %q) = %v, want the name and %q", c.name, c.value, err, c.want)
		}
		if !reflect.DeepEqual(options, DefaultOptions()) {
			t.Errorf("Set(%q, %q) failed yet changed the options", c.name, c.value)
		}
	}
}
