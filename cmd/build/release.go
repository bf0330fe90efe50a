package main

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"html"
	"regexp"
	"strings"

	"github.com/babblebrook/babblebrook/cmd/internal/icon"
)

const allSystems = "linux/amd64,linux/arm64,windows/amd64,darwin/amd64,darwin/arm64,web"

func (b *builder) release() error {
	var archives []file
	for name := range strings.SplitSeq(b.systems, ",") {
		made, err := b.archives(name)
		if err != nil {
			return err
		}
		archives = append(archives, made...)
	}
	var sums []byte
	for _, f := range archives {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(f.data), f.name)
	}
	return b.replaceFolder("release", append(archives, file{name: "SHA256SUMS", data: sums}))
}

func (b *builder) archives(name string) ([]file, error) {
	stem := "babblebrook-" + b.version
	if name == "web" {
		return b.webArchives(stem)
	}
	var s system
	s.os, s.arch, _ = strings.Cut(name, "/")
	contents, ok := map[string]func(system) ([]file, error){"linux": b.linuxFiles, "windows": b.windowsFiles, "darwin": b.macFiles}[s.os]
	if !ok || s.arch == "" {
		return nil, fmt.Errorf("cannot release for %q: choose among %s", name, allSystems)
	}
	files, err := contents(s)
	if err != nil {
		return nil, err
	}
	relay, err := s.compile("./cmd/room", "")
	if err != nil {
		return nil, err
	}
	files = append(files, file{name: s.executable("room"), data: relay, executable: true})
	licences, err := b.licences(s, "./cmd/desktop") // which links in all that the relay does
	if err != nil {
		return nil, err
	}
	stem += "-" + strings.Replace(s.os, "darwin", "macos", 1) + "-" + s.arch
	pack, extension := packZip, ".zip"
	if s.os == "linux" {
		pack, extension = packTarball, ".tar.gz"
	}
	data, err := pack(inFolder(stem, append(files, licences, b.readme(s))))
	return []file{{name: stem + extension, data: data}}, err
}

func (b *builder) webArchives(stem string) ([]file, error) {
	files, err := b.siteFiles()
	if err != nil {
		return nil, err
	}
	// Hosts that take a zip, such as itch.io, look for index.html at its top.
	site, err := packZip(files)
	if err != nil {
		return nil, err
	}
	offline, err := b.offlineFile()
	return []file{{name: stem + "-site.zip", data: site}, {name: stem + ".html", data: offline.data}}, err
}

func (b *builder) linuxFiles(s system) ([]file, error) {
	program, err := b.compileDesktop(s)
	if err != nil {
		return nil, err
	}
	picture, err := iconPNG(icon.Rounded, 256)
	return []file{
		{name: s.program(), data: program, executable: true},
		{name: "babblebrook.png", data: picture},
		{name: "babblebrook.desktop", data: []byte(desktopEntry)},
	}, err
}

func (b *builder) windowsFiles(s system) ([]file, error) {
	program, err := b.compileWindows(s)
	return []file{{name: s.program(), data: program, executable: true}}, err
}

func (b *builder) macFiles(s system) ([]file, error) {
	program, err := b.compileDesktop(s)
	if err != nil {
		return nil, err
	}
	picture, err := iconICNS()
	return inFolder("Babblebrook.app/Contents", []file{
		{name: "Info.plist", data: fmt.Appendf(nil, infoPlist, numericVersion(b.version), html.EscapeString(b.version))},
		{name: "MacOS/" + s.program(), data: program, executable: true},
		{name: "Resources/Babblebrook.icns", data: picture},
	}), err
}

// numericVersion gives the three numbers that Windows and macOS insist on.
func numericVersion(version string) string {
	return cmp.Or(regexp.MustCompile(`^\d+\.\d+\.\d+`).FindString(version), "0.0.0")
}

func (b *builder) readme(s system) file {
	start := map[string]string{
		"linux": "Run ./babblebrook. It needs X11 or XWayland, and OpenGL.\n" +
			"For a menu entry, put babblebrook on your PATH, babblebrook.png in\n" +
			"~/.local/share/icons and babblebrook.desktop in ~/.local/share/applications.",
		"windows": "Double-click babblebrook.exe. It is not signed: if SmartScreen stops it,\n" +
			"choose More info, then Run anyway.",
		"darwin": "Open Babblebrook.app. It is not signed or notarised: if macOS refuses, run\n" +
			"    xattr -dr com.apple.quarantine Babblebrook.app",
	}[s.os]
	text := fmt.Sprintf("Babblebrook %s: a village whose words shrink.\n\n%s\n\n"+
		"It needs no other file and no network. -help lists the options; -kiosk starts\n"+
		"exhibition mode, which Ctrl+Alt+Shift+Q leaves.\n", b.version, start)
	text += roomRecipe
	if s == (system{"linux", "arm64"}) {
		text += "\nA Raspberry Pi must be a 4 or 5, with a 64-bit system.\n"
	}
	if s == (system{"windows", "amd64"}) {
		text += "\nThis archive was cross-compiled. The project's tests run it under Wine, not Windows.\n"
	} else if s != (system{"linux", "amd64"}) {
		text += "\nThis archive was cross-compiled. The project's tests do not run it.\n"
	}
	return file{name: "README.txt", data: []byte(text)}
}

const roomRecipe = `
To play with an audience, put this computer and their phones on one Wi-Fi or
hotspot, and choose "The room" in the menu.

The program called room is needed only to host rooms on a server. Unzip the
release's -site.zip into a folder called site, run
    room -listen 127.0.0.1:8318 -site site
and put a reverse proxy with HTTPS in front, such as
    caddy reverse-proxy --from play.example.org --to 127.0.0.1:8318
Then open https://play.example.org/?scene=room on the big screen.
`

const desktopEntry = `[Desktop Entry]
Type=Application
Name=Babblebrook
Comment=A village whose words shrink
Exec=babblebrook %f
Icon=babblebrook
Categories=Game;Simulation;
StartupWMClass=Babblebrook
`

const infoPlist = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE plist PUBLIC "-//Apple//DTD PLIST 1.0//EN" "http://www.apple.com/DTDs/PropertyList-1.0.dtd">
<plist version="1.0">
<dict>
	<key>CFBundleName</key><string>Babblebrook</string>
	<key>CFBundleIdentifier</key><string>io.github.babblebrook</string>
	<key>CFBundleExecutable</key><string>babblebrook</string>
	<key>CFBundleIconFile</key><string>Babblebrook.icns</string>
	<key>CFBundlePackageType</key><string>APPL</string>
	<key>CFBundleInfoDictionaryVersion</key><string>6.0</string>
	<key>CFBundleShortVersionString</key><string>%[1]s</string>
	<key>CFBundleVersion</key><string>%[1]s</string>
	<key>CFBundleGetInfoString</key><string>Babblebrook %[2]s</string>
	<key>LSApplicationCategoryType</key><string>public.app-category.educational-games</string>
	<key>NSHighResolutionCapable</key><true/>
</dict>
</plist>
`
