package vocabulary

// Whole names of columns. Where one of several is wanted, earlier ones go first.
const (
	IDs          = "id ids node nodeid nodes vertex vertexid key uid identifier"
	WeakIDs      = "name nodename doi u i index"
	Labels       = "label labels tag tags"
	DisplayNames = "label name nodename displayname fullname"
	Weights      = "weight weights edgeweight w wt count counts value n freq frequency strength amount times wins volume flow"
	Tiers        = "tier rank ranking"
	Totals       = "total totals grandtotal sum"
)

// Words for what a column holds.
const (
	Times  = "year date time timestamp datetime day month week season round period"
	Events = "match game row record trial bout event"
	Keys   = "id ids key uuid guid doi url uri link href email isbn phone"
	Codes  = "class category cat type kind group cluster community dept department code " +
		"label team region zip postcode party faction partition"
	Quantities = "age year years count size score amount number num total " +
		"height weight length income salary price tenure citations degree rank duration experience"
	Prose = "title description abstract text summary bio comment comments notes"
	// Counts say how often or how much an edge occurs.
	Counts = "weight weights count counts n num number freq frequency strength amount times wins volume flow flows total"
	// Traits describe a node or a place, so they are neither ids nor weights.
	Traits = "age elo rating rank ranking seed height weight mass size length income salary gdp population " +
		"lat latitude lon lng long longitude distance dist temperature temp"
	// Members are what nodes are.
	Members = "id node player team club name user person individual " +
		"animal model item student pupil employee country species fighter"
	// Entrants take part in Contests, which put several in order.
	Entrants = "driver rider runner athlete skier horse entrant competitor contestant candidate participant option alternative"
	Contests = "race raceid heat event game match round tournament contest stage ballot judge voter rater respondent"
	// Groups and Relations divide records: by where they happened, and by their kind.
	Groups = "group clan troop colony flock herd pack pod pen tank site population community " +
		"league division school class classroom village network web"
	Relations = "relation relationship type layer tie kind"
	// Waves are the periods of a study.
	Waves = "wave visit session measurement occasion phase"
	// Flows go from one end to the other.
	Flows = "flow flows export exports migrants trips"
	// Amounts are what a register of flows sums.
	Amounts = "total count amount value worth quantity qty volume units tons tonnes usd eur"
	// Roles are names for the ends of an edge that do not settle its direction.
	Roles = "actor recipient initiator aggressor victim dominant subordinate giver taker donor caller callee boss worker " +
		"manager mentor mentee leader buyer seller lender borrower importer exporter supplier customer author opponent " +
		"home away visitor white black left right first second who whom"
)

// Words for columns that refer to other nodes.
const (
	Links = "references referenced reference refs cites links depends dependencies deps imports requires " +
		"friends follows targets children reports edges neighbors neighbours"
	Upwards = "parent parents manager boss supervisor advisor reportsto citedby"
)

// Words for how a contest ended.
const (
	Scores  = "score scores goal goals points pts runs sets frames votes fthg ftag hthg htag hg ag gf ga"
	Wins    = "win wins won winner victories victory"
	Results = "result outcome winner won win victor res ftr htr ft wl preference preferred choice chosen selection selected verdict vote"
	// Outcomes are the few names that can hardly mean anything else.
	Outcomes = "result outcome winner"
	// Outward and Inward say which way something went, from the first party's side.
	Outward = "out outgoing outbound outflow to forward fwd sent given gave exports export sell sold"
	Inward  = "in incoming inbound inflow from backward back reverse rev received got imports import buy bought"
	Losers  = "loser lost losing"
	Draws   = "draw drawn draws tie tied ties"
	// Partial outcomes are not how the contest ended, and Final ones are.
	Partial = "ht half halftime quarter inning htr hthg htag toss penalty penalties shootout " +
		"expected xg proj projected predicted adj prob odds pre"
	Final = "ft full fulltime final total ftr fthg ftag"
	// Leaks follow from the outcome of the row's own contest.
	Leaks = Scores + " " + Wins + " " + Losers + " result outcome diff change margin odds prob post"
)

// Rankings are words for columns that put items in order.
const Rankings = "rank ranking ranked choice pick place position pos preference pref order top"
