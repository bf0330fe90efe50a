package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// The page marks each generated part like this. Its prose is left alone.
const (
	openMark  = "<!-- lab results: "
	closeMark = "<!-- end -->"
)

// experiment fills one marked part of the page.
type experiment func(e env) (finding, error)

// env is what experiments share.
type env struct {
	console console
	seeds   int
}

// finding is a table, header first, and maybe a chart to go above it.
type finding struct {
	table [][]string
	chart *chart
}

func (f *finding) row(cells ...string) { f.table = append(f.table, cells) }

func experiments() map[string]experiment {
	return map[string]experiment{
		"learning":    learning,
		"unseen":      unseen,
		"switch":      switchTimes,
		"short-words": shortSpellings,
		"divergence":  divergence,
		"population":  population,
		"clipping":    clippingByWorld,
		"raffle":      raffleHeats,
		"upsets":      raffleUpsets,
		"book":        book,
		"hamlets":     hamlets,
		"generations": generations,
		"turnover":    turnoverErrors,
		"graphs":      meetingGraphs,
		"order":       textOrder,
		"oneshot":     oneshotClaims,
		"chain-drops": chainDrops,
		"chain-bits":  chainLengths,
		"shared":      sharedClaims,
		"rankings":    rankingClaims,
		"huffman":     huffmanClaims,
		"ordered":     orderedClaims,
		"siege":       siegeClaims,
	}
}

func runResults(c console, args []string) error {
	f := newFlags(c, "results", `
Runs the experiments behind docs/results.md and rewrites its tables and plots, in about five
minutes of processor time. The prose is left alone, and nothing is written unless every
experiment succeeds. Run it from the root of the repository.

  lab results
  lab results -only switch,population -seeds 10`)
	path := f.String("page", filepath.Join("docs", "results.md"), "the `file` to update; plots go in a folder of the same name")
	only := f.String("only", "", "`names` of the experiments to run, with commas between them (default: all)")
	seeds := f.Int("seeds", 3, "`number` of seeds, counted from 1")
	if err := f.parse(args); err != nil {
		return err
	}
	if *seeds < 1 || *seeds > maxSeeds {
		return usagef("-seeds must be from 1 to %d, not %d", maxSeeds, *seeds)
	}
	page, err := os.ReadFile(*path)
	if err != nil {
		return fmt.Errorf("%w (run this from the root of the repository, or give -page)", err)
	}
	parts, err := splitPage(string(page))
	if err != nil {
		return fmt.Errorf("%s: %w", *path, err)
	}
	chosen, err := chooseParts(parts, *only)
	if err != nil {
		return err
	}
	folder := strings.TrimSuffix(*path, filepath.Ext(*path))
	files := map[string][]byte{}
	for _, p := range chosen {
		fmt.Fprintln(c.err, "measuring", p.name)
		found, err := experiments()[p.name](env{c, *seeds})
		if err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
		p.body = "\n" + markdown(found.table) + "\n"
		if found.chart != nil {
			files[filepath.Join(folder, p.name+".svg")] = found.chart.svg()
			p.body = fmt.Sprintf("\n![%s](%s/%s.svg)\n%s", found.chart.title, filepath.Base(folder), p.name, p.body)
		}
	}
	files[*path] = []byte(joinPage(parts))
	for name, data := range files {
		if err := replaceFile(name, data); err != nil {
			return err
		}
	}
	return nil
}

// part is some prose and, unless it ends the page, the generated body after it.
type part struct{ prose, name, body string }

func splitPage(page string) ([]*part, error) {
	var parts []*part
	for page = strings.ReplaceAll(page, "\r\n", "\n"); ; {
		prose, rest, marked := strings.Cut(page, openMark)
		if !marked {
			return append(parts, &part{prose: prose}), nil
		}
		name, rest, _ := strings.Cut(rest, " -->\n")
		body, rest, closed := strings.Cut(rest, closeMark)
		if experiments()[name] == nil {
			return nil, fmt.Errorf("there is no experiment %.40q", name)
		}
		if !closed || strings.Contains(body, openMark) {
			return nil, fmt.Errorf("%s lacks its %s", name, closeMark)
		}
		parts, page = append(parts, &part{prose, name, body}), rest
	}
}

func joinPage(parts []*part) string {
	var page strings.Builder
	for _, p := range parts {
		page.WriteString(p.prose)
		if p.name != "" {
			page.WriteString(openMark + p.name + " -->\n" + p.body + closeMark)
		}
	}
	return page.String()
}

func chooseParts(parts []*part, only string) ([]*part, error) {
	parts = parts[:len(parts)-1]
	if only == "" {
		return parts, nil
	}
	var names []string
	for _, p := range parts {
		names = append(names, p.name)
	}
	var chosen []*part
	for name := range strings.SplitSeq(only, ",") {
		i := slices.Index(names, name)
		if i < 0 {
			return nil, usagef("the page has no experiment %q: choose from %s", name, strings.Join(names, ", "))
		}
		chosen = append(chosen, parts[i])
	}
	return chosen, nil
}

func markdown(table [][]string) string {
	var b strings.Builder
	for i, row := range table {
		b.WriteString("| " + strings.Join(row, " | ") + " |\n")
		if i == 0 {
			b.WriteString("|---" + strings.Repeat("|--:", len(row)-1) + "|\n")
		}
	}
	return b.String()
}

// replaceFile writes a file whole or not at all, since the page holds prose too.
func replaceFile(name string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	if err := os.WriteFile(name+".new", data, 0o666); err != nil {
		return err
	}
	return os.Rename(name+".new", name)
}

// The ways that results are written.

func (s spread) String() string { return fmt.Sprintf("%.2f ± %.2f", s.mean, s.sd) }

func percent(share float64) string { return fmt.Sprintf("%.1f%%", 100*share) }

func fixed(x float64, decimals int) string { return fmt.Sprintf("%.*f", decimals, x) }

func named[T ~string](name T) string { return "`" + string(name) + "`" }
