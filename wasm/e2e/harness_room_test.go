package e2e

import (
	"bufio"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/chromedp/chromedp"
)

// startRelay runs cmd/room with the site, and returns its URL and a way to stop it.
func startRelay(t testing.TB, listen string) (url string, stop func()) {
	program := filepath.Join(t.TempDir(), "room.exe")
	if out, err := exec.Command("go", "build", "-o", program, root+"/cmd/room").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	cmd := exec.Command(program, "-listen", listen, "-site", siteFolder(t, theGame, packNone))
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		t.Fatal(err)
	}
	stop = func() { _, _ = cmd.Process.Kill(), cmd.Wait() }
	t.Cleanup(stop)
	line, _ := bufio.NewReader(out).ReadString('\n')
	if url = regexp.MustCompile(`http://\S+`).FindString(line); url == "" {
		t.Fatalf("the relay's first line is %q", line)
	}
	return url, stop
}

// joinRoom opens a phone's page in a window whose storage is shared with no other.
func joinRoom(t testing.TB, b runningBrowser, address string) *tab {
	ctx, closeTab := chromedp.NewContext(b.ctx, chromedp.WithNewBrowserContext())
	t.Cleanup(closeTab)
	if err := chromedp.Do(ctx); err != nil {
		t.Fatalf("opening a phone: %v", err)
	}
	tab := attach(ctx, t, screen{360, 560, 1, true})
	tab.visit(address)
	tab.waitState("waiting")
	return tab
}

func (tab *tab) waitState(state string) {
	tab.t.Helper()
	tab.wait("document.body.dataset.state === " + quote(state))
}

// checkPhone checks that a phone's page suits a screen reader and a thumb.
func (tab *tab) checkPhone() {
	tab.t.Helper()
	tab.wait(`document.getElementById("page").getAnimations({subtree: true}).length === 0`)
	tab.checkAccessibility()
	if !eval[bool](tab, `document.documentElement.scrollWidth <= 360 && [...document.querySelectorAll("button")]
		.every((b) => b.offsetWidth >= 44 && b.offsetHeight >= 44 && b.getBoundingClientRect().bottom <= 560)`) {
		tab.t.Errorf("%q does not fit a phone", tab.text("heading"))
	}
}

// activate presses a control as a screen reader does.
func (tab *tab) activate(id string) {
	tab.t.Helper()
	tab.waitItem(id)
	tab.do(item(id) + ".click()")
}

// playOn has a phone take its turns by itself from now on.
func (tab *tab) playOn() {
	tab.do(`setInterval(() => {
		const press = (id) => document.querySelector("[data-id=" + id + "]").click();
		if (document.body.dataset.state === "speaking") ["word-1", "say"].forEach(press);
		if (document.body.dataset.state === "listening") press("pick-1");
	}, 200)`)
}
