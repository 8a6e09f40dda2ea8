package main

import (
	"fmt"
	"math/rand/v2"
	"strconv"
)

// post is a job in the invented company.
type post struct {
	name, department, role string
	years                  int
	standing               int // 0 at the top; it shapes the edges, and is not written out
}

// organisation invents a small company, and who asks whom to do something.
// Requests mostly go one step down within a department. Long-serving
// specialists stand above their newer colleagues, though the role is the same.
func organisation() (requests, staff [][]string) {
	random := rand.New(rand.NewPCG(7, 0))
	posts := inventPosts(random)
	staff = [][]string{{"id", "department", "role", "years", "site"}}
	requests = [][]string{{"sender", "receiver", "count"}}
	chanceByStepsDown := map[int]float64{-2: 0.01, -1: 0.06, 0: 0.05, 1: 0.7, 2: 0.2}
	for _, a := range posts {
		staff = append(staff, []string{a.name, a.department, a.role, strconv.Itoa(a.years), pick(random, "office", "remote")})
		for _, b := range posts {
			stepsDown := b.standing - a.standing
			chance := chanceByStepsDown[stepsDown]
			if a.department != b.department && a.department != "board" {
				chance /= 16
			}
			mostRequests := 3
			if stepsDown > 0 {
				mostRequests = 8
			}
			if a != b && random.Float64() < chance {
				requests = append(requests, []string{a.name, b.name, strconv.Itoa(1 + random.IntN(mostRequests))})
			}
		}
	}
	return requests, staff
}

func inventPosts(random *rand.Rand) []post {
	posts := []post{{"Chief executive", "board", "executive", 9, 0}, {"Chief of operations", "board", "executive", 6, 0}}
	for _, d := range []struct {
		name, job                   string
		leads, specialists, interns int
	}{{"engineering", "Engineer", 2, 8, 2}, {"sales", "Seller", 1, 5, 1}, {"support", "Agent", 1, 4, 1}} {
		posts = append(posts, post{"Head of " + d.name, d.name, "head", 6 + random.IntN(6), 1})
		for i := range d.leads {
			posts = append(posts, post{fmt.Sprintf("%s lead %c", d.job, 'A'+i), d.name, "lead", 5 + random.IntN(6), 2})
		}
		for i := range d.specialists {
			p := post{fmt.Sprintf("%s %d", d.job, i+1), d.name, "specialist", 1 + random.IntN(4), 4}
			if i%5 == 0 || i == 3 { // the long-serving ones
				p.years, p.standing = 5+random.IntN(6), 3
			}
			posts = append(posts, p)
		}
		for i := range d.interns {
			posts = append(posts, post{fmt.Sprintf("%s intern %c", d.job, 'A'+i), d.name, "intern", 0, 5})
		}
	}
	return posts
}
