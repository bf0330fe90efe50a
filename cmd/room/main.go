// Room is the relay between a room's screen and its phones, for hosting behind HTTPS.
// It can serve the game's site too. docs/room.md has a recipe.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"net"
	"net/http"
	"os"
	"os/signal"
	"syscall"

	"github.com/babblebrook/babblebrook/cmd/internal/relay"
)

const (
	exitFailure = 1
	exitUsage   = 2
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	status := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(status)
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	limits := relay.DefaultLimits()
	flags := flag.NewFlagSet("room", flag.ContinueOnError)
	flags.SetOutput(stderr)
	listen := flags.String("listen", "127.0.0.1:8318", "the `host:port` to listen on; port 0 picks a free one")
	folder := flags.String("site", "", "the `folder` of the game's site, to serve beside the rooms")
	flags.IntVar(&limits.Rooms, "rooms", limits.Rooms, "the most `rooms` at once")
	if err := flags.Parse(args); errors.Is(err, flag.ErrHelp) {
		return 0
	} else if err != nil {
		return exitUsage
	}
	site, err := openSite(*folder)
	switch {
	case flags.NArg() > 0:
		err = fmt.Errorf("unexpected %q (-help lists the options)", flags.Arg(0))
	case limits.Rooms < 1:
		err = fmt.Errorf("rooms cannot be %d: use 1 or more", limits.Rooms)
	}
	if err != nil {
		fmt.Fprintln(stderr, "room:", err)
		return exitUsage
	}
	if err := serve(ctx, *listen, relay.New(limits), site, stdout); err != nil {
		fmt.Fprintln(stderr, "room:", err)
		return exitFailure
	}
	return 0
}

// openSite returns nil for no folder.
func openSite(folder string) (site fs.FS, err error) {
	if folder != "" {
		site = os.DirFS(folder)
		if _, err = fs.Stat(site, "index.html"); err != nil {
			err = fmt.Errorf("site cannot be %q: use the folder that holds the game's index.html (%w)", folder, err)
		}
	}
	return site, err
}

func serve(ctx context.Context, address string, rooms *relay.Relay, site fs.FS, stdout io.Writer) error {
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return err
	}
	defer rooms.Close()
	bound, _ := listener.Addr().(*net.TCPAddr)
	urls := relay.URLs(bound)
	fmt.Fprintln(stdout, "Babblebrook's relay is at", urls[0])
	for _, url := range urls[1:] {
		fmt.Fprintln(stdout, "and at", url)
	}
	if site != nil {
		fmt.Fprintln(stdout, "Add ?scene=room or ?scene=talk to that on the big screen. Ctrl+C stops it.")
	}
	server := relay.NewServer(rooms.Handler(site))
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
