package format

import (
	"strings"

	"tiertree/core/internal/fault"
)

// isVOSviewerJSON knows {"network": {"items": […], "links": […]}}.
func isVOSviewerJSON(top jsonValue) bool {
	network := top.member("network")
	return firstOf(network.member("items").items).member("id", "label").exists() && !isJSONGraph(network) ||
		firstOf(network.member("links").items).member("source_id").exists()
}

// isVOSviewerMap knows a map file by columns such as weight<Links>. The network file
// that goes with it has only numbers, and cannot be told from an edge list.
func isVOSviewerMap(text string) bool {
	header, _ := nextLine(strings.TrimSpace(head(text)))
	header = strings.ToLower(strings.ReplaceAll(header, `"`, ""))
	hasOwnColumn := strings.Contains(header, "weight<") || strings.Contains(header, "score<")
	return hasOwnColumn && (strings.HasPrefix(header, "id") || strings.HasPrefix(header, "label"))
}

func vosViewerFault(file string) error {
	return fault.At("bad-file", file, 0, "this is a VOSviewer map, whose links have no direction and so hold no hierarchy; "+
		"give the export that it was made from instead, with its cited references")
}
