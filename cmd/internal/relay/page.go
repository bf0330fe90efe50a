package relay

import (
	"bytes"
	"embed"
	"encoding/json"
	"io/fs"
	"net/http"
	"path"
	"strings"
	"sync"
	"time"

	"github.com/babblebrook/babblebrook/assets"
	"github.com/babblebrook/babblebrook/cmd/internal/pagewords"
)

//go:embed phone/*.html phone/*.css phone/*.js
var phoneFiles embed.FS

// phoneWords is the phone's strings in every language, since the room's may change.
var phoneWords = sync.OnceValues(func() ([]byte, error) {
	words, err := pagewords.Read(assets.Files(), "phone.")
	if err != nil {
		return nil, err
	}
	return json.Marshal(words) // which escapes "<", so that no string can end the script element
})

func (r *Relay) servePhonePage(w http.ResponseWriter, request *http.Request, code string) {
	page, _ := phoneFiles.ReadFile("phone/index.html")
	words, err := phoneWords()
	if err != nil {
		http.Error(w, err.Error(), http.StatusInternalServerError)
		return
	}
	lang := "" // so that the page follows the phone's own
	if room := r.find(code); room != nil {
		lang = room.language()
	}
	page = []byte(strings.NewReplacer("{{words}}", string(words), "{{lang}}", lang).Replace(string(page)))
	// Older Safari does not count a WebSocket as 'self', so connect-src names the schemes.
	w.Header().Set("Content-Security-Policy", "default-src 'self'; connect-src 'self' ws: wss:; base-uri 'none'; form-action 'none'")
	w.Header().Set("Cache-Control", "no-cache")
	http.ServeContent(w, request, "index.html", time.Time{}, bytes.NewReader(page))
}

// servePhoneFile serves the page's styles and scripts, and the game's own pictures.
func servePhoneFile(w http.ResponseWriter, request *http.Request, name string) {
	files, file, caching := fs.FS(phoneFiles), "phone/"+name, "no-cache"
	if strings.HasPrefix(name, "art/") {
		files, file, caching = assets.Files(), name, "max-age=3600"
	}
	// Windows takes types from its registry, which is often wrong about scripts.
	kind := map[string]string{".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}[path.Ext(name)]
	data, err := fs.ReadFile(files, file)
	if err != nil || kind == "" {
		http.NotFound(w, request)
		return
	}
	w.Header().Set("Content-Type", kind+"; charset=utf-8")
	w.Header().Set("Cache-Control", caching)
	http.ServeContent(w, request, name, time.Time{}, bytes.NewReader(data))
}
