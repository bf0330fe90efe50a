package scene

import (
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/village"
)

// CSVFormat suits the player's spreadsheet, which goes by the system's region.
// The game's language is only a guess at that, for a platform that cannot tell.
func (e *Env) CSVFormat(u *ui.UI) village.CSVOptions {
	traits := e.Platform.Traits()
	comma := traits.DecimalMark == ","
	if traits.DecimalMark == "" {
		comma = strings.Contains(u.Number(0.5, 1), ",")
	}
	return village.CSVOptions{DecimalComma: comma, Semicolons: traits.ListSeparator == ";"}
}
