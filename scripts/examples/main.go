// Examples rewrites the generated examples in web/examples. Run it from the top
// of the source: go run ./scripts/examples
package main

import (
	"bytes"
	"encoding/csv"
	"log"
	"os"
	"path/filepath"
)

func main() {
	imports, packages, err := standardLibrary()
	if err != nil {
		log.Fatal(err)
	}
	requests, staff := organisation()
	contests, animals := herd()
	matches, clubs := league()
	pecks, hens := flock()
	ponyContests, ponyAnimals := ponies()
	for name, rows := range map[string][][]string{
		"go-imports.csv": imports, "go-packages.csv": packages, "org-requests.csv": requests, "org-staff.csv": staff,
		"herd-contests.csv": contests, "herd-animals.csv": animals,
		"league-matches.csv": matches, "league-teams.csv": clubs,
		"hens-pecks.csv": pecks, "hens-facts.csv": hens,
		"ponies-contests.csv": ponyContests, "ponies-animals.csv": ponyAnimals,
	} {
		var out bytes.Buffer
		if err := csv.NewWriter(&out).WriteAll(rows); err != nil {
			log.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join("web", "examples", name), out.Bytes(), 0o666); err != nil {
			log.Fatal(err)
		}
	}
}
