package format

import "testing"

const samplePajek = `Advice, "as told
* among staff
*Vertices 3
1 "a b" 0.1 0.2
2 c
3 "d"
*Arcs :1 "likes"
*Arcs :2 "fears"
*Arcs :3 "unused"
*Arcs :1
1 2 2 c Red
*Arcs
2: 3 1 4
1:2 3 [1-5]
*Partition age
*Vertices 3
1
9999998
2
*Vector age
*Vertices 3
25 31 999999998.000
*Vector x_coordinates.vec
*Vertices 3
1 2 3
`

func TestPajek(t *testing.T) {
	const nodes = "a b{label=a b,age (partition)=1,age (vector)=25} c{label=c,age (vector)=31} d{label=d,age (partition)=2}"
	checkOpenings(t, []opening{
		{"project", samplePajek, "a › likes: a b>c{weight=2} c>d | " + nodes + " | a › fears: d>a b{weight=4} | " + nodes},
		{"lists", "*vertices 3\r*Arcslist\r1 -2 3\r*Edgeslist\r2 3", "1>2 1>3 2-3 | 1 2 3"},
		{"a matrix of two modes", "*Vertices 3 1\n*Matrix\n0 2.5", "1>3{weight=2.5} | 1 2 3"},
		{"a vector named like a repeat", "*Vertices 1\n*Vector\n4\n*Vector\n5\n*Vector vector 2\n6", "| 1{vector=4,vector 3=5,vector 2=6}"},
		{"a permutation is no network", "*Vertices 2\n*Arcs\n1 2\n*Permutation p\n*Vertices 2\n2\n1", "1>2 | 1 2"},
	})
	checkTables(t, texts(zipped("n.net", "*Vertices 2\n*Arcs\n1 2", "in/side.clu", "Sides\n*Vertices 2\n7\n8")), "1>2 | 1{side=7} 2{side=8}")
	checkRefusals(t, []refusal{
		{"out of range", "*Vertices 2\n*Arcs\n1 3\n", "bad-file", 3, "from 1 to 2"},
		{"long matrix", "*Vertices 1\n*Matrix\n0\n1\n", "bad-file", 4, "more rows"},
	})
	checkPlainText(t, "a,b\n*vertices,c\n", "*a b\n*c d\n")
}
