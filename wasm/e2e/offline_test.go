package e2e

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// watchRequests returns a function that lists the addresses asked for since, bar those made within the page.
func (tab *tab) watchRequests() func() []string {
	tab.t.Helper()
	var mu sync.Mutex
	var addresses []string
	call(tab, network.Enable, network.EnableParams{})
	if err := chromedp.Listen(tab.ctx, func(event any) {
		sent, ok := event.(*network.EventRequestWillBeSent)
		if ok && !strings.HasPrefix(sent.Request.URL, "data:") && !strings.HasPrefix(sent.Request.URL, "blob:") {
			mu.Lock()
			defer mu.Unlock()
			addresses = append(addresses, sent.Request.URL)
		}
	}); err != nil {
		tab.t.Fatal(err)
	}
	return func() []string {
		mu.Lock()
		defer mu.Unlock()
		return addresses
	}
}

func TestOfflineFileAsksForNothing(t *testing.T) {
	t.Parallel()
	data, err := os.ReadFile(filepath.Join(dist(t, theGame, packQuick), "babblebrook.html"))
	if err != nil {
		t.Fatal(err)
	}
	address := "file://" + filepath.ToSlash(tempFile(t, "alone.html", data))
	tab := newTab(t, small)
	requests := tab.watchRequests()
	tab.beforeLoad(listen)
	tab.open(address)
	tab.pauseAndStep(tab.tap)
	tab.wait("window.heard")
	if got := requests(); len(got) != 1 || got[0] != address {
		t.Errorf("the requests were %q, want only the file itself", got)
	}
}

func TestSiteInASubPathThenWithoutItsServer(t *testing.T) {
	t.Parallel()
	const path = "/museum/hall 2"
	var downloads atomic.Int32
	files := http.StripPrefix(path, packedSite(t, theGame))
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, ".bin") {
			downloads.Add(1)
		}
		w.Header().Set("Cache-Control", "no-store")
		files.ServeHTTP(w, r)
	}))
	address := server.URL + "/museum/hall%202/"
	tab := newTab(t, small)
	requests := tab.watchRequests()
	tab.open(address)
	tab.wait("navigator.serviceWorker.controller")
	if n := downloads.Load(); n != 1 {
		t.Errorf("the first visit downloaded the game %d times", n)
	}
	for _, request := range requests() {
		if !strings.HasPrefix(request, address) {
			t.Errorf("the page asked for %s", request)
		}
	}
	for _, problem := range call(tab, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		t.Errorf("the site cannot be installed: %s", problem.ErrorID)
	}

	server.Close()
	tab.open(address + "index.html?seed=2")
	tab.pauseAndStep(tab.tap)
}

func TestUpdatesAreWholeOrNotAtAll(t *testing.T) {
	t.Parallel()
	// Two programs, so that the game's file differs too.
	before, after := packedSite(t, theProbe), packedSite(t, theGame)
	var host atomic.Pointer[http.Handler]
	setHost := func(h http.Handler) { host.Store(&h) }
	setHost(before)
	server := serve(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		r.Header.Del("If-Modified-Since") // the two were built in no particular order
		(*host.Load()).ServeHTTP(w, r)
	}))
	tab := newTab(t, small)
	expect := func(scene string) {
		t.Helper()
		tab.open(server.URL)
		if got := eval[string](tab, "document.body.dataset.scene"); got != scene {
			t.Fatalf("the site opened %s, want %s", got, scene)
		}
	}
	expect("probe")
	tab.wait("navigator.serviceWorker.controller")
	old := eval[string](tab, "caches.keys().then((names) => names[0])")

	// A hotel's log-in page, and then uploads that have not reached every file.
	setHost(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { send(w, []byte("<html>Please log in")) }))
	expect("probe")
	for _, lacking := range []string{"*.bin", "page-*.js"} {
		setHost(without(after, lacking))
		expect("probe")
	}

	setHost(after)
	eventually(t, "the new version", func() bool {
		tab.open(server.URL)
		return eval[string](tab, "document.body.dataset.scene") == "village"
	})
	tab.wait("await caches.keys().then((names) => names.length === 1 && names[0] !== " + quote(old) + ")")

	// An old page may make its cache again after the new worker has cleared it away.
	tab.do("caches.open(" + quote(old) + ").then(() => null)")
	eventually(t, "the old cache to go", func() bool {
		expect("village")
		return !eval[bool](tab, "caches.has("+quote(old)+")")
	})
	server.Close()
	expect("village")
}
