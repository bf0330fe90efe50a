package rules

import (
	"fmt"
	"strings"
)

// CSV returns a row for each finished chat. Villagers are numbered as they were first dealt, which is
// at random, so a number tells neither a name nor who joined when. No cell holds a player's own text.
func (g *Game) CSV(semicolons bool) []byte {
	separator := ","
	if semicolons {
		separator = ";"
	}
	data := []byte("\uFEFF")
	row := func(cells ...any) {
		for i, cell := range cells {
			if i > 0 {
				data = append(data, separator...)
			}
			text := fmt.Sprint(cell)
			if strings.ContainsAny(text, `,;"`) {
				text = `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
			}
			data = append(data, text...)
		}
		data = append(data, "\r\n"...)
	}
	numbers := map[int]int{}
	number := func(seat int) int {
		if numbers[seat] == 0 {
			numbers[seat] = len(numbers) + 1
		}
		return numbers[seat]
	}
	row("round", "speaker", "listener", "person_spoke", "person_listened", "thing", "weight", "phrase", "spelled_length",
		"word", "length", "heard", "understood", "simulated_word", "simulated_length", "simulated_understood", "twist")
	for _, c := range g.finished() {
		t, heard := &g.Things[c.Thing], ""
		if c.Heard >= 0 {
			heard = g.Things[c.Heard].Picture
		}
		row(c.Round, number(c.Speaker), number(c.Listener), oneIf(c.Spoke), oneIf(c.Picked), t.Picture, t.Weight, t.Text, t.Spelled(),
			c.Word, g.WordOf(c).Bits.Len(), heard, oneIf(c.Understood()), c.twin.letters, c.twin.bits, oneIf(c.twin.understood), g.TwistOf(c.Round))
	}
	return data
}
