package relay

import (
	"bytes"
	"io"
	"io/fs"
	"log"
	"net/http"
	"strings"
	"time"
)

// Handler serves rooms to screens and phones. Whatever else is asked for comes from site, if that is not nil.
// All that belongs to one room has a path that begins with its code, so that a proxy can route by it.
func (r *Relay) Handler(site fs.FS) http.Handler {
	others := http.Handler(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		http.Error(w, "This is a Babblebrook relay. Open the whole address that the big screen shows.", http.StatusNotFound)
	}))
	if site != nil {
		others = siteHandler(site)
	}
	return r.handler(true, others)
}

func (r *Relay) handler(takesScreens bool, others http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		first, rest, _ := strings.Cut(strings.TrimPrefix(request.URL.Path, "/"), "/")
		switch {
		case request.Method != http.MethodGet && request.Method != http.MethodHead:
			w.Header().Set("Allow", "GET, HEAD")
			http.Error(w, "Nothing is stored here.", http.StatusMethodNotAllowed)
		case first == "phone":
			servePhoneFile(w, request, rest)
		case !isCode(first):
			others.ServeHTTP(w, request)
		case request.URL.Path == "/"+first:
			r.servePhonePage(w, request, first)
		case rest == "":
			redirect(w, "../"+first)
		case rest == "phone":
			r.servePhone(w, request, first)
		case rest == "screen" && takesScreens:
			r.serveScreen(w, request, first)
		default:
			http.NotFound(w, request)
		}
	})
}

// redirect keeps an address relative, unlike http.Redirect, since a proxy may have taken a prefix off.
func redirect(w http.ResponseWriter, to string) {
	w.Header().Set("Location", to)
	w.WriteHeader(http.StatusFound)
}

// NewServer returns a server that bounds slow requests. It logs nothing, since its messages would hold addresses.
func NewServer(handler http.Handler) *http.Server {
	return &http.Server{
		Handler: handler, ErrorLog: log.New(io.Discard, "", 0),
		ReadHeaderTimeout: 10 * time.Second, IdleTimeout: time.Minute, MaxHeaderBytes: 32 << 10,
	}
}

// relayMark tells the game's page that there is a relay here, so that no page has to ask.
const relayMark = `<meta name="babblebrook-relay">`

func siteHandler(site fs.FS) http.Handler {
	files := http.FileServerFS(site)
	return http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		path := request.URL.Path
		if path != "/" && path != "/index.html" {
			if strings.HasSuffix(path, "/") || strings.Contains(path, "/.") {
				http.NotFound(w, request)
			} else {
				files.ServeHTTP(w, request)
			}
			return
		}
		page, err := fs.ReadFile(site, "index.html")
		if err != nil {
			http.NotFound(w, request)
			return
		}
		page = bytes.Replace(page, []byte("</head>"), []byte(relayMark+"\n</head>"), 1)
		http.ServeContent(w, request, "index.html", time.Time{}, bytes.NewReader(page))
	})
}
