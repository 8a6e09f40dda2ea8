package graph

// EachNeighbour visits the other nodes that share an edge with u, in order, with the
// weights from u and to u.
func (g *Graph) EachNeighbour(u int32, visit func(v int32, out, in int64)) {
	targets, out := g.Out.Of(u)
	sources, in := g.In.Of(u)
	for i, j := 0, 0; i < len(targets) || j < len(sources); {
		switch {
		case j == len(sources), i < len(targets) && targets[i] < sources[j]:
			visit(targets[i], out[i], 0)
			i++
		case i == len(targets), sources[j] < targets[i]:
			visit(sources[j], 0, in[j])
			j++
		default:
			visit(targets[i], out[i], in[j])
			i++
			j++
		}
	}
}
