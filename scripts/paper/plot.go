package main

import (
	"fmt"
	"strings"
)

// plot is a line chart.
type plot struct {
	xName, yName string
	x, y         axis
	series       []series
}

type axis struct{ from, to, step float64 }

type series struct {
	name   string
	points [][2]float64
}

// The colours of Okabe and Ito, and dashes, so that lines differ without colour too.
var (
	colours = []string{"#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000"}
	dashes  = []string{"none", "7 3", "2 2", "9 3 2 3"}
)

func (p plot) svg() string {
	const left, top, width, height = 62.0, 16.0, 440.0, 230.0
	x := func(v float64) float64 { return left + width*(v-p.x.from)/(p.x.to-p.x.from) }
	y := func(v float64) float64 { return top + height*(p.y.to-v)/(p.y.to-p.y.from) }
	var out strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&out, format+"\n", args...) }
	line(`<svg xmlns="http://www.w3.org/2000/svg" width="630" height="292" font-family="Arial, Helvetica, sans-serif" font-size="12" fill="#1a2330">`)
	line(`<title>%s against %s</title><rect width="630" height="292" fill="#fff"/>`, p.yName, p.xName)
	for v := p.x.from; v <= p.x.to; v += p.x.step {
		line(`<path d="M%.1f %gv%g" stroke="#e3e7ee"/><text x="%.1[1]f" y="%[4]g" text-anchor="middle">%g</text>`, x(v), top, height, top+height+16, v)
	}
	for v := p.y.from; v <= p.y.to; v += p.y.step {
		line(`<path d="M%g %.1fh%g" stroke="#e3e7ee"/><text x="%g" y="%.1f" text-anchor="end">%g</text>`, left, y(v), width, left-6, y(v)+4, v)
	}
	line(`<text x="%g" y="%g" text-anchor="middle">%s</text>`, left+width/2, top+height+36, p.xName)
	line(`<text transform="translate(16 %g) rotate(-90)" text-anchor="middle">%s</text>`, top+height/2, p.yName)
	for i, s := range p.series {
		var points []string
		for _, point := range s.points {
			points = append(points, fmt.Sprintf("%.1f,%.1f", x(point[0]), y(point[1])))
		}
		key := top + 8 + 20*float64(i)
		line(`<path d="M%s M%g %gh28" fill="none" stroke="%s" stroke-width="1.8" stroke-dasharray="%s"/>`,
			strings.Join(points, " "), left+width+16, key, colours[i], dashes[i%len(dashes)])
		line(`<text x="%g" y="%g">%s</text>`, left+width+50, key+4, s.name)
	}
	line("</svg>")
	return out.String()
}
