// This program builds Tiertree's page and serves it on this machine only.
// With -build it saves the site instead. The command line is cmd/tiertree.
package main

import (
	"flag"
	"fmt"
	"net"
	"net/http"
	"os"
	"time"

	"tiertree/internal/site"
)

const usualPort = 8080

func main() {
	port := flag.Int("port", usualPort, "the `port` to listen on; 0 takes any free one")
	target := flag.String("build", "", "save the site to this `path`, a folder or a .zip, instead of serving it")
	flag.Parse()
	if err := run(*port, *target); err != nil {
		fmt.Fprintln(os.Stderr, "tiertree:", err)
		os.Exit(1)
	}
}

func run(port int, target string) error {
	root, err := os.Getwd()
	if err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, "Building…")
	handler := &site.Server{Root: root, Build: site.Build}
	built, err := handler.Refresh()
	if err != nil {
		return err
	}
	if target != "" {
		return built.Save(target)
	}
	listener, err := net.Listen("tcp", fmt.Sprint("127.0.0.1:", port))
	if err != nil && port == usualPort { // another program has it, and any will do
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	fmt.Printf("Tiertree is at http://%s/\n", listener.Addr())
	return (&http.Server{Handler: handler, ReadHeaderTimeout: time.Minute}).Serve(listener)
}
