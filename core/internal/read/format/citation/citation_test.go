package citation

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func merge(papers ...Paper) []*Work {
	var all []*Paper
	for _, p := range papers {
		all = append(all, &p)
	}
	return Merge(all, func(_, _ *Paper) int { return 0 })
}

// The papers are invented.
func TestMatching(t *testing.T) {
	const long = "Growth of moss on north walls, in wet years"
	works := merge(
		Paper{ID: "a", Title: long, Surname: "Müller", Year: "2001", Volume: "12", Page: "45", DOI: "10.9999/A"},
		Paper{ID: "b", Title: long, Surname: "Müller", Year: "2002", Volume: "13", Page: "e7"},
		Paper{ID: "c", Title: "Moss biology", Surname: "Li", Year: "2001", Volume: "5", Page: "9"},
		Paper{ID: "d", Title: "Ferns of the eastern coastal valleys; [Helechos de los valles costeros del este]", Surname: "Liu", Year: "2001", Volume: "5", Page: "9"},
		Paper{ID: "e", Title: "Lichen; a short review", Surname: "Van Damp", Year: "1999", Page: "174"},
		Paper{ID: "h", Surname: "Damp", Year: "2003", Page: "1", Venue: "Ninth International Conference on Mossy Walls"},
		Paper{ID: "pub.7"},
		Paper{ID: "f", DOI: "10.9999/book"}, Paper{ID: "g", DOI: "10.9999/book"},
	)
	for _, c := range []struct {
		style      Style
		text, want string
		method     Method
	}{
		{IDs, "https://openalex.org/c", "c", ByID},
		{Scopus, "Anon., Else (1990) Rocks, , https://doi.org/10.9999/a.", "a", ByDOI},
		{Scopus, "Muller, A., Fern, B., Growth of moss on north walls in wet years (2001) J Moss, 12 (3), pp. 45-67", "a", ByTitle},
		{Scopus, "Müller A.; Fern B.; Li C., GROWTH OF MOSS ON NORTH WALLS, IN WET YEARS, J Moss, (2002)", "b", ByTitle},
		{Scopus, long + ", J Moss, (2003)", "b", ByTitle},
		{Scopus, "Muller A., " + long + ", J Moss, (2010)", "", Unmatched},
		{Scopus, "Muller A., " + long + " and dry ones, J Moss, (2001)", "", Unmatched},
		{Scopus, "Muller A., Against " + long + ", J Moss, (2001)", "", Unmatched},
		{Scopus, "Other A., A reply, " + long + ", 2, pp. 1-2, (2001)", "", Unmatched},
		{Scopus, "Li C., Moss biology, (2001)", "c", ByTitle},
		{Scopus, "Other C., On spores, Moss Biology, 7, pp. 1-2, (2001)", "", Unmatched},
		{Scopus, "Liu C., Helechos de los valles costeros del este, (2001)", "d", ByTitle},
		{Scopus, "van Damp E., Lichen; a short review, (1999)", "e", ByTitle},
		{Scopus, "Liu C., J Moss, 5, 2, pp. 9-11, (2001)", "d", ByPlace},
		{Scopus, "Li, C., (2001) J Moss, 5 (2), p. 9", "c", ByPlace},
		{WebOfScience, "MULLER A, 2002, J MOSS, V13, ARTN e7", "b", ByPlace},
		{WebOfScience, "VANDAMP E, 1999, PROC MOSS, P174", "e", ByPlace},
		{WebOfScience, "Damp E, 2003, P 9 INT C MOSSY WALL, P1", "h", ByPlace},
		{WebOfScience, "Damp E, 2003, P INT C ROCKS, P1", "", Unmatched},
		{WebOfScience, "Damp E, 2003, P1", "", Unmatched},
		{Scopus, "Damp E., Intl. Conf. Mossy Walls, pp. 1-9, (2003)", "h", ByPlace},
		{Scopus, "Damp, E., (2003) Proc. Mossy Walls, pp. 1-9", "h", ByPlace},
		{Scopus, "C., Li, Chen, Moss biology, (2001)", "c", ByTitle},
		{AnyStyle, "LI, C., FERN, P. B., (2001) J MOSS, 5 (2), P. 9", "c", ByPlace},
		{AnyStyle, "LIU C, 2001, J MOSS, V5, P9, DOI 10.9999/(1999)1.CO;2-X", "d", ByPlace},
		{AnyStyle, "[Li, C.; Fern, B.]|[ur.1; ur.2]|J Moss|2001||||10.9999/else|pub.7|3", "pub.7", ByID},
		{Dimensions, "[Li, C.]|[]|J Moss|2001||||10.9999/a|pub.8|3", "a", ByDOI},
		{WebOfScience, "Lee C, 2001, J MOSS, V5, P9", "", Unmatched},
		{WebOfScience, "Anon, 2001, BOOK, DOI 10.9999/book", "", Unmatched},
	} {
		m := NewMatcher(append(slices.Clip(works), &Work{Paper: Paper{References: []References{{c.text, c.style}}}}))
		got := ""
		for _, cited := range m.Cited(len(works)) {
			got += works[cited].ID
		}
		var want Counts
		if want[c.method] = 1; got != c.want || m.Counts != want {
			t.Errorf("%s: got %q with %v, want %q with %v", c.text, got, m.Counts, c.want, want)
		}
	}
}

func TestMergeInAnyOrder(t *testing.T) {
	papers := []Paper{
		{Database: "S", ID: "1", DOI: "10.9999/a"}, {Database: "S", ID: "1"}, {Database: "W", ID: "x", DOI: "https://doi.org/10.9999/A"},
		{Database: "S", ID: "2", Title: "Editorial", Year: "2001"}, {Database: "S", ID: "3", Title: "Editorial", Year: "2001"},
		{Database: "S", ID: "4", Title: "Moss", DOI: "10.9999/b"}, {Database: "W", ID: "y", Title: "Moss", DOI: "10.9999/c"},
		{Database: "W", Title: "MOSS."},
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range 20 {
		random.Shuffle(len(papers), func(i, j int) { papers[i], papers[j] = papers[j], papers[i] })
		var got []string
		for _, w := range merge(papers...) {
			got = append(got, fmt.Sprint(w.ID, "×", len(w.All)))
		}
		if want := "1×3 2×1 3×1 4×2 y×1"; strings.Join(got, " ") != want {
			t.Fatalf("got %s, want %s", got, want)
		}
	}
}

func TestSpellingsOfAnID(t *testing.T) {
	works := merge(Paper{ID: "WOS:01"}, Paper{ID: "WOS01"}, Paper{ID: "ISI:01"}, Paper{ID: "2-s2.0-1"}, Paper{ID: "2-S2.0-1"})
	if len(works) != 2 {
		t.Errorf("got %d works, want 2", len(works))
	}
}

func TestSurname(t *testing.T) {
	for author, want := range map[string]string{
		"Le Roy, B.": "Le Roy", "Damp P.-A., Fern B.": "Damp", "O'MOSS, A": "O'Moss", "[Anonymous]": "", "Li R. Y.": "Li",
		"J.-P., Huang, Jie-Ping": "Huang", "O, Se": "O", "St. Moss, A.": "St. Moss", "FERN BC": "Fern", "Fern BC, Li C.": "Fern", "DE LA RUE, A": "De La Rue",
	} {
		if got := Surname(author, false); got != want {
			t.Errorf("%s: got %q, want %q", author, got, want)
		}
	}
	for author, want := range map[string]string{"Ann van der Moss": "van der Moss", "Bo C. Fern Jr.": "Fern", "Fern, Bo": "Fern", "王": "王"} {
		if got := Surname(author, true); got != want {
			t.Errorf("%s: got %q, want %q", author, got, want)
		}
	}
}

func TestSquash(t *testing.T) {
	if got, want := squash("Ångström × Łódź-Çelik, Dvořák ÿ Żž Ős 王"), "angstromlodzcelikdvorakyzzos王"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
