package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestTheFirstLineHasTheURLAndNothingIsLoggedOrStored(t *testing.T) {
	site := t.TempDir()
	t.Chdir(site)
	if err := os.WriteFile(filepath.Join(site, "index.html"), []byte("<head></head>game"), 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	reader, writer := io.Pipe()
	status := make(chan int, 1)
	go func() {
		status <- run(ctx, []string{"-listen", "127.0.0.1:0", "-site", site}, writer, writer)
		_ = writer.Close()
	}()
	lines := bufio.NewScanner(reader)
	lines.Scan()
	url := regexp.MustCompile(`http://127\.0\.0\.1:\d+/$`).FindString(lines.Text())
	lines.Scan()
	for path, want := range map[string]string{"?scene=room": "game", "12345": `data-id="name"`, "12345/phone": "WebSocket"} {
		response, err := http.Get(url + path)
		if err != nil {
			t.Fatal(err)
		}
		body, _ := io.ReadAll(response.Body)
		if _ = response.Body.Close(); !strings.Contains(string(body), want) {
			t.Errorf("%s gives %.200s", path, body)
		}
	}
	stop()
	if lines.Scan() {
		t.Errorf("it logged %q", lines.Text())
	}
	if files, _ := os.ReadDir(site); len(files) != 1 || <-status != 0 {
		t.Errorf("it left %v, or failed", files)
	}
}

func TestAWrongCallNamesItsCause(t *testing.T) {
	for args, want := range map[string]string{
		"-site no-such-folder": "index.html", "-rooms 0": "1 or more", "extra": `"extra"`, "-port 1": "-port", "-listen 127.0.0.1": "missing port",
	} {
		var out strings.Builder
		if status := run(t.Context(), strings.Fields(args), io.Discard, &out); status == 0 || !strings.Contains(out.String(), want) {
			t.Errorf("%s: status %d, %s", args, status, &out)
		}
	}
}
