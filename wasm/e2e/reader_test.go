package e2e

import (
	"os"
	"testing"
)

func TestAnswerTheReaderAndDropAWorkbook(t *testing.T) {
	t.Parallel()
	tab := play(t, wide.coarse(), "players=8")
	tab.drop("finds.csv", []byte("Object,Count,Weight\npot,3,950\naxe,1,14000\n"))
	tab.tapWhenStill("column-2")
	tab.waitText("top-0", "pot: 75")

	workbook, err := os.ReadFile("../../game/world/testdata/office/calc.xlsx")
	if err != nil {
		t.Fatal(err)
	}
	tab.drop("finds.xlsx", workbook)
	tab.waitText("top-0", "coin: 64")
}
