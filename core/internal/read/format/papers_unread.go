package format

import (
	"regexp"
	"strings"

	"tiertree/core/internal/fault"
)

// unreadExport is a list of papers that has no references in a form that can be
// matched. It is known by its start, so that it can be named.
type unreadExport struct {
	start        *regexp.Regexp
	what, advice string
}

var unreadExports = []unreadExport{
	{regexp.MustCompile(`^%0 [A-Z][\w ]+[\r\n]+%\w `), "a library in EndNote's tagged format", searchElsewhere},
	{regexp.MustCompile(`^(<\?xml[^>]*>\s*)?<xml>\s*<records>`), "a library in EndNote's XML", searchElsewhere},
	{regexp.MustCompile(`^RT (Journal|Book|Conference|Dissertation|Report)[\w ,/]*[\r\n]+[A-Z]\w `), "a library in RefWorks' format", searchElsewhere},
	{regexp.MustCompile(`^Record #1 of \d+\s+ID: `), "an export of the Cochrane Library", searchElsewhere},
	{regexp.MustCompile(`^(<[?!][^>]*>\s*)*<PubmedArticleSet`), "an export of PubMed in XML", searchElsewhere},
	{regexp.MustCompile(`^1[:.] (?s:.*)\bPMID:\s+\d`), "an export of PubMed's summaries or abstracts", searchElsewhere},
	{regexp.MustCompile(`^Scopus\s+EXPORT DATE:`), "an export of Scopus as plain text", scopus.advice},
}

// findUnreadExport returns nil for any other text.
func findUnreadExport(text string) *unreadExport {
	start := strings.TrimSpace(head(text))
	for i, export := range unreadExports {
		if export.start.MatchString(start) {
			return &unreadExports[i]
		}
	}
	return nil
}

func (*library) refuseUnread(f source) error {
	export := findUnreadExport(f.Text)
	return fault.At("missing-column", f.Name, 0, "this is %s, from which Tiertree can take no citations; %s", export.what, export.advice)
}
