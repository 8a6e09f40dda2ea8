package core_test

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"

	"tiertree/core"
)

func TestNetworkExportsSuitTheirTools(t *testing.T) {
	files := []core.File{file("e", "source,target\na,b\n"), file("n", "id,Size,color,size class\na,9,red,big\nb,2,blue,small\n")}
	r := must(core.Fit(t.Context(), files, core.Options{}))
	if gexf := exported(t, r, "gexf"); !strings.Contains(gexf, `<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">`) {
		t.Errorf("NetworkX would not read\n%s", gexf)
	}
	var graphML struct {
		Keys []struct {
			Name string `xml:"attr.name,attr"`
			Desc string `xml:"desc"`
		} `xml:"key"`
	}
	if err := xml.Unmarshal([]byte(exported(t, r, "graphml")), &graphML); err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, key := range graphML.Keys {
		names = append(names, key.Name)
		if strings.HasSuffix(key.Name, "(input)") != strings.Contains(key.Desc, "Gephi") {
			t.Errorf("%s is described as %q", key.Name, key.Desc)
		}
	}
	for _, want := range []string{"Size (input)", "color (input)", "size class"} {
		if !slices.Contains(names, want) {
			t.Errorf("no %q among %q", want, names)
		}
	}
}
