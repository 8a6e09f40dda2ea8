package citation

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
)

// Method is how a reference was matched to a work.
type Method int

// The methods, in the order that they are tried.
const (
	ByID Method = iota
	ByDOI
	ByTitle
	ByPlace // the first author, the year, the volume and the page
	Unmatched
)

// Counts has the number of references for each method.
type Counts [Unmatched + 1]int

// The lengths of titles, in letters and digits.
const (
	shortestTitle = 6   // "Reply" says nothing, even with its author
	tellingTitle  = 15  // "Deep learning" is the title of many works in one year
	uniqueTitle   = 30  // one so long is hardly shared by chance
	longestText   = 600 // a longer title is not looked for, which bounds the work
)

// mostCandidates is how many works may share a title or a place. Among more, a
// match would be chance, and finding it would take quadratic time.
const mostCandidates = 50

// none stands in place of a work's position.
const none = -1

// place is where a work appeared, and the initial of its first author.
type place struct {
	year, volume, page string
	initial            byte
}

// Matcher finds the works that references name. It is not safe for concurrent use.
type Matcher struct {
	works    []*Work
	surnames []string // squashed
	byID     map[string]int
	byDOI    map[string]int // none, if several works have it
	byTitle  map[string][]int
	byPlace  map[place][]int
	openings map[[shortestTitle]byte]bool // of the titles

	Counts  Counts
	letters []byte // of the reference at hand
	breaks  []int  // in those, where it has punctuation
}

// NewMatcher indexes some works, in time linear in their number.
func NewMatcher(works []*Work) *Matcher {
	m := &Matcher{
		works:    works,
		byID:     make(map[string]int, len(works)),
		byDOI:    make(map[string]int, len(works)),
		byTitle:  make(map[string][]int, len(works)),
		byPlace:  make(map[place][]int, len(works)),
		openings: map[[shortestTitle]byte]bool{},
	}
	for i, w := range works {
		m.surnames = append(m.surnames, squash(w.Surname))
		for _, p := range w.All {
			if p.ID != "" {
				m.byID[idKey(p.ID)] = i
			}
		}
		if doi := doiKey(w.DOI); doi != "" {
			if _, taken := m.byDOI[doi]; taken {
				m.byDOI[doi] = none
			} else {
				m.byDOI[doi] = i
			}
		}
		for _, title := range titleForms(w.Title) {
			m.byTitle[title] = append(m.byTitle[title], i)
			m.openings[[shortestTitle]byte([]byte(title))] = true
		}
		if at, ok := placeOf(m.surnames[i], w.Year, w.Volume, w.Page); ok {
			m.byPlace[at] = append(m.byPlace[at], i)
		}
	}
	return m
}

// titleForms returns a title squashed, and also each of its languages, which
// Scopus writes as "One; Other" or "One [Other]".
func titleForms(title string) (forms []string) {
	if whole := squash(title); len(whole) >= shortestTitle {
		forms = append(forms, whole)
	}
	if at := strings.IndexAny(title, ";["); at > 0 {
		for _, part := range []string{squash(title[:at]), squash(title[at:])} {
			if len(part) >= uniqueTitle && !slices.Contains(forms, part) {
				forms = append(forms, part)
			}
		}
	}
	return forms
}

// placeOf reports false if too little is known. Proceedings have no volume.
func placeOf(surname, year, volume, page string) (place, bool) {
	page = squash(page)
	if surname == "" || year == "" || page == "" {
		return place{}, false
	}
	return place{year, squash(volume), page, surname[0]}, true
}

// Cited returns the other works that one refers to, in order and each once. It
// adds that work's references to the counts.
func (m *Matcher) Cited(work int) (cited []int) {
	lists := m.works[work].References
	var seen map[string]bool
	if len(lists) > 1 { // they come from records of one paper
		seen = map[string]bool{}
	}
	for _, list := range lists {
		list.Style = list.style()
		for text := range list.each() {
			if text = strings.TrimSpace(text); text == "" || seen[text] {
				continue
			}
			if seen != nil {
				seen[text] = true
			}
			found, method := m.match(text, list.Style)
			if found == none || found == work {
				method = Unmatched
			} else {
				cited = append(cited, found)
			}
			m.Counts[method]++
		}
	}
	slices.Sort(cited)
	return slices.Compact(cited)
}

func (m *Matcher) match(text string, style Style) (work int, method Method) {
	id := text
	if at := strings.LastIndex(text, dimensionsID); style == Dimensions && at >= 0 {
		id, _, _ = strings.Cut(text[at+len("|"):], "|")
	}
	if work, ok := m.byID[idKey(id)]; ok {
		return work, ByID
	}
	for doi, rest := cutDOI(text); doi != ""; doi, rest = cutDOI(rest) {
		if work, ok := m.byDOI[doi]; ok && work != none {
			return work, ByDOI
		}
	}
	switch style {
	case WebOfScience:
		return m.matchPlace(parseWebOfScience(text)), ByPlace
	case Scopus:
		r := parseScopus(text)
		if work := m.matchTitle(r); work != none {
			return work, ByTitle
		}
		return m.matchPlace(r), ByPlace
	}
	return none, Unmatched
}

func (m *Matcher) matchPlace(r reference) int {
	const longestSurname = 60
	author := squash(r.author[:min(len(r.author), longestSurname)])
	at, ok := placeOf(author, r.year, r.volume, r.page)
	if !ok {
		return none
	}
	// Too many things start on the first page of something, so there the venue must agree too.
	anyFirstPage := at.volume == "" && at.page == "1"
	return best(m.byPlace[at], func(work int) int {
		if strings.HasPrefix(author, m.surnames[work]) && (!anyFirstPage || m.works[work].appearedIn(r.venue)) {
			return len(m.surnames[work]) // "Liu" fits "Liu X" better than "Li" does
		}
		return 0
	})
}

// best returns the one candidate with the highest score above 0, or none.
func best(candidates []int, score func(work int) int) int {
	found, highest := none, 0
	if len(candidates) > mostCandidates {
		return none
	}
	for _, work := range candidates {
		if s := score(work); s > highest {
			found, highest = work, s
		} else if s == highest {
			found = none
		}
	}
	return found
}

// matchTitle looks for a title that runs from one of a reference's commas or
// brackets to another: the first such, and of those the longest. So a title is
// not found within a longer one, and styles need not be told apart.
func (m *Matcher) matchTitle(r reference) int {
	m.letters, m.breaks = m.letters[:0], append(m.breaks[:0], 0)
	for _, c := range r.text {
		isBreak := c == ',' || c == '(' || c == '[' || c == ';' || c == '.'
		if isBreak && len(m.letters) > m.breaks[len(m.breaks)-1] {
			m.breaks = append(m.breaks, len(m.letters))
		}
		m.letters = appendSquashed(m.letters, c)
	}
	m.breaks = append(m.breaks, len(m.letters))
	for i, start := range m.breaks {
		if len(m.letters)-start < shortestTitle || !m.openings[[shortestTitle]byte(m.letters[start:])] {
			continue
		}
		beyond, _ := slices.BinarySearch(m.breaks, start+longestText+1)
		for _, end := range slices.Backward(m.breaks[i+1 : beyond]) {
			candidates := m.byTitle[string(m.letters[start:end])]
			if work := best(candidates, func(work int) int { return m.support(work, start, end, r) }); work != none {
				return work
			}
		}
	}
	return none
}

// support scores how well the rest of a reference fits a work whose title stands
// in it. The shorter the title, the more must agree. The years may differ by one,
// as a paper is often online in the year before it is printed.
func (m *Matcher) support(work, start, end int, r reference) int {
	w, surname := m.works[work], m.surnames[work]
	cited, citedErr := strconv.Atoi(r.year)
	year, yearErr := strconv.Atoi(w.Year)
	if citedErr == nil && yearErr == nil && max(cited-year, year-cited) > 1 {
		return 0
	}
	sameYear := citedErr == nil && cited == year
	sameAuthor := surname != "" && bytes.HasPrefix(m.letters[:start], []byte(surname))
	otherAuthor := surname != "" && start > 0 && !sameAuthor
	samePage := r.page != "" && r.page == w.Page && r.volume == w.Volume
	otherPlace := r.page != "" && w.Page != "" && r.page != w.Page && r.volume != w.Volume
	var enough bool
	switch length := end - start; {
	case length >= uniqueTitle:
		enough = !otherAuthor || !otherPlace
	case length >= tellingTitle:
		enough = sameAuthor || (sameYear && !otherAuthor && !otherPlace)
	default:
		enough = sameAuthor && sameYear && !otherPlace
	}
	if !enough && !samePage {
		return 0
	}
	score := 1
	for _, agrees := range []bool{sameYear, sameAuthor, samePage} {
		if agrees {
			score++
		}
	}
	return score
}
