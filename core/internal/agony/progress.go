package agony

import "context"

// progress is a piece of work's stretch of the whole, from 0 to 1. Through it
// the work tells how far it has got, and hears when to stop.
type progress struct {
	ctx      context.Context
	report   func(done float64) // may be nil
	from, to float64
}

// reportStep is the least advance that is reported. In WebAssembly, each report
// is a message to the page.
const reportStep = 1.0 / 256

func newProgress(ctx context.Context, report func(done float64)) progress {
	p := progress{ctx: ctx, to: 1}
	if report != nil {
		last := 0.0
		p.report = func(done float64) {
			justFinished := done == 1 && last < 1
			if justFinished || done >= last+reportStep {
				last = done
				report(done)
			}
		}
	}
	return p
}

// part returns the progress of the work between two shares of this work.
func (p progress) part(from, to float64) progress {
	return progress{p.ctx, p.report, p.ofWhole(from), p.ofWhole(to)}
}

// reach reports that a share of this work is done. It returns the context's error.
func (p progress) reach(share float64) error {
	if p.report != nil {
		p.report(p.ofWhole(share))
	}
	return p.ctx.Err()
}

func (p progress) ofWhole(share float64) float64 {
	return min(p.to, p.from+float64(share*(p.to-p.from)))
}
