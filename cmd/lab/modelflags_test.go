package main

import (
	"slices"
	"strings"
	"testing"
)

func column(rows []map[string]string, name string) string {
	var cells []string
	for _, row := range rows {
		cells = append(cells, row[name])
	}
	return strings.Join(cells, " ")
}

func pathOf(t *testing.T, name, content string) string {
	t.Helper()
	return strings.ReplaceAll(tempFile(t, name, content), " ", space)
}

func TestATextInOrderOnAListOfEdges(t *testing.T) {
	options := " -in-order -world " + pathOf(t, "tale.txt", "The cat saw the dog.") +
		" -players 4 -graph " + pathOf(t, "pairs.csv", "\uFEFF# two pairs\r\n0,1\r\n\r\n3 2 # and no more\r\n")
	trace := rows(t, "trace -rounds 7"+options)
	if got := column(trace, "meant"); got != "the cat saw the dog the cat" {
		t.Errorf("they say %q", got)
	}
	for _, row := range trace {
		if pair := row["speaker"] + row["listener"]; !slices.Contains([]string{"01", "10", "23", "32"}, pair) {
			t.Errorf("%s meet", pair)
		}
	}
	saved := " -village " + pathOf(t, "tale.village.json", succeed(t, "save -rounds 7"+options))
	if succeed(t, "trace"+saved) != succeed(t, "trace -rounds 7"+options) {
		t.Error("the saved village plays differently")
	}
	if plain := succeed(t, "save -in-order=false -graph complete"+saved); !strings.Contains(plain, `"version": 1`) {
		t.Errorf("without the order and the graph, it is\n%s", plain)
	}
}

func TestTheModelFlagsGoIntoALink(t *testing.T) {
	const options = " -protocol shared-dictionary -rule fixed -switch-after 20 -players 8 -rounds 400"
	seen := map[string]bool{succeed(t, "trace"+options): true}
	for _, more := range []string{"-delta 3", "-prior village", "-prior village -prior-skew 0", "-graph ring", "-graph ring:2", "-graph small-world:2:50"} {
		trace, link := succeed(t, "trace"+options+" "+more), strings.TrimSpace(succeed(t, "save -link"+options+" "+more))
		if seen[trace] || succeed(t, "trace -village "+link) != trace {
			t.Errorf("%s changes nothing, or is lost in its link", more)
		}
		seen[trace] = true
	}
}

func TestClippedWordsAreReadInTheVillagesPrior(t *testing.T) {
	for _, row := range rows(t, "trace -protocol clipping -prior fair -from 5000") {
		if row["word"] == "" || !strings.Contains(row["meant"], row["word"]) {
			t.Errorf("%q is said as %q", row["meant"], row["word"])
		}
	}
}

func TestBadModelFlags(t *testing.T) {
	for options, cause := range map[string]string{
		"-delta 0":               "-delta",
		"-prior nowhere":         "-prior",
		"-prior-skew 1":          "needs a -prior",
		"-graph star":            "neither a file",
		"-graph ring:1:2":        "ring[:N]",
		"-graph ring:0":          "reach",
		"-graph ring -hamlets 2": "hamlets or a graph",
		"-in-order":              "running text",
		"-in-order -world " + pathOf(t, "a.csv", "cat,3\ndog,2\n"): "table",
		"-graph " + pathOf(t, "b.txt", "0 1\n1 2 0.5\n"):           "line 2",
		"-graph " + pathOf(t, "c.txt", "# nothing\n"):              "no edges",
		"-graph " + pathOf(t, "d.txt", "0 1\n"):                    "villager 2 of the 24 players",
	} {
		if out, diagnostics, status := lab(arguments("run -rounds 10 " + options)...); status == 0 || out != "" || !strings.Contains(diagnostics, cause) {
			t.Errorf("%s: status %d, diagnostics %q", options, status, diagnostics)
		}
	}
}
