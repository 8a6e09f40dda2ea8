package format

import (
	"bytes"
	"path"
	"slices"

	"tiertree/core/internal/fault"
	"tiertree/core/internal/read/vocabulary"
)

// foreignFormats are those that Tiertree does not read, but knows by their first
// bytes, so that it can say how to get at the data.
var foreignFormats = []struct {
	is           func(data []byte) bool
	what, remedy string
}{
	{startsWith("\xd0\xcf\x11\xe0"), "an old (.xls) or password-protected Excel file", saveInExcel},
	{startsWith("\x09\x00\x04\x00", "\x09\x02\x06\x00", "\x09\x04\x06\x00"), "an old (.xls) Excel file", saveInExcel},
	{isOpenDocumentSheet, "an OpenDocument spreadsheet (.ods)", "in LibreOffice, choose File › Save As, and Text CSV or .xlsx"},
	{startsWith("RDX2\n", "RDX3\n", "RDA2\n", "RDA3\n", "RDB2\n", "RDB3\n"), "an R workspace (.RData)",
		`in R, run load(FILE), and for each table write.csv(TABLE, "table.csv", row.names = FALSE)`},
	{isRObject, "an R object (.rds)", `in R, run write.csv(readRDS(FILE), "table.csv", row.names = FALSE)`},
	{isParquet, "a Parquet file", `in Python, run pandas.read_parquet(FILE).to_csv("table.csv", index=False)`},
	{startsWith("ARROW1\x00\x00", "FEA1\x00"), "an Arrow or Feather file",
		`in Python, run pandas.read_feather(FILE).to_csv("table.csv", index=False)`},
	{startsWith("$FL2", "$FL3"), "an SPSS file (.sav)", "in SPSS, choose File › Export › CSV Data"},
	{isSPSSPortable, "an SPSS portable file (.por)", "in SPSS, choose File › Export › CSV Data"},
	{isSAS, "a SAS file (.sas7bdat or .xpt)", `in Python, run pandas.read_sas(FILE).to_csv("table.csv", index=False)`},
	{startsWith("\x89HDF\r\n"), "an HDF5 file", `in Python, run pandas.read_hdf(FILE).to_csv("table.csv", index=False)`},
	{isStata, "a Stata file (.dta)", "in Stata, open it and run: export delimited table.csv"},
	{isPickle, "a Python pickle",
		`if you trust it, run pandas.read_pickle(FILE).to_csv("table.csv") in Python, or networkx.write_graphml for a graph`},
	{startsWith("\x93NUMPY"), "a NumPy array (.npy)", `in Python, run numpy.savetxt("table.csv", numpy.load(FILE), delimiter=",")`},
	{startsWith("MATLAB 5.0 MAT", "MATLAB 7.3 MAT"), "a MATLAB file (.mat)",
		`in MATLAB, load it and run writematrix(MATRIX, "table.csv")`},
	{startsWith("SQLite format 3\x00"), "an SQLite database",
		`for each table, run sqlite3 -header -csv FILE "select * from TABLE" > table.csv`},
	{isOtherPacking, "packed with bzip2, xz, Zstandard, 7-Zip, RAR or tar",
		"unpack it first; if it is an .rds or .RData file, save its tables from R with write.csv"},
}

const saveInExcel = "in Excel, choose File › Save As, and CSV UTF-8 or .xlsx without a password"

// refuseForeign returns the fault of a file in a foreign format, or nil.
func refuseForeign(f source) error {
	if isOtherPacking(f.Data) && vocabulary.Is(path.Ext(f.Name), "rda rdata rds") { // only its name shows what is inside
		return foreignFault(f.Name, "R data", `in R, open it with load or readRDS, and run write.csv(TABLE, "table.csv", row.names = FALSE)`)
	}
	for _, foreign := range foreignFormats {
		if foreign.is(f.Data) {
			return foreignFault(f.Name, foreign.what, foreign.remedy)
		}
	}
	return nil
}

func foreignFault(file, what, remedy string) error {
	return fault.At("binary-file", file, 0, "this is %s, which Tiertree does not read; %s", what, remedy)
}

func startsWith(marks ...string) func(data []byte) bool {
	return func(data []byte) bool {
		return slices.ContainsFunc(marks, func(mark string) bool { return hasAt(data, 0, mark) })
	}
}

func hasAt(data []byte, offset int, mark string) bool {
	return len(data) >= offset+len(mark) && string(data[offset:offset+len(mark)]) == mark
}

// isOpenDocumentSheet looks for the member that such a zip must have first, and
// must not pack.
func isOpenDocumentSheet(data []byte) bool {
	const nameOffset, searched = 30, 200
	start := data[:min(len(data), searched)]
	return isZip(start) && hasAt(start, nameOffset, "mimetype") && bytes.Contains(start, []byte("opendocument.spreadsheet"))
}

// isRObject knows R's two binary forms, and its text by the version of R that a
// reader needs, which is on the fourth line.
func isRObject(data []byte) bool {
	const searched = 32 // holds four short lines
	isBinary := startsWith("X\n\x00\x00\x00", "B\n\x02\x00\x00\x00", "B\n\x03\x00\x00\x00")(data)
	lines := bytes.SplitN(data[:min(len(data), searched)], []byte("\n"), 5)
	isText := len(lines) == 5 && string(lines[0]) == "A" && startsWith("131840", "197888")(lines[3])
	return isBinary || isText
}

// isParquet looks at both ends, as PAR1 is also the name of a gene.
func isParquet(data []byte) bool {
	return hasAt(data, 0, "PAR1") && (hasAt(data, 4, "\x15") || bytes.HasSuffix(data, []byte("\x00PAR1")))
}

func isSPSSPortable(data []byte) bool {
	const secondTitle = 40
	return hasAt(data, secondTitle, "ASCII SPSS PORT FILE")
}

func isSAS(data []byte) bool {
	const markOffset = 12
	return hasAt(data, markOffset, "\xc2\xea\x81\x60\xb3\x14\x11\xcf") || hasAt(data, 0, "HEADER RECORD*******LIB")
}

// isStata knows the tags of Stata 13 and later, and the older files' release,
// byte order and type.
func isStata(data []byte) bool {
	const firstRelease, lastRelease = 102, 115
	hasOrderAndType := hasAt(data, 1, "\x01\x01") || hasAt(data, 1, "\x02\x01")
	isOld := hasOrderAndType && data[0] >= firstRelease && data[0] <= lastRelease
	return isOld || hasAt(data, 0, "<stata_dta>")
}

// isPickle knows protocols 2 to 5 by their number, and the usual openings of 0 and 1.
func isPickle(data []byte) bool {
	return startsWith("\x80\x02", "\x80\x03", "\x80\x04", "\x80\x05")(data) ||
		startsWith("(dp0\n", "(dp1\n", "(lp0\n", "(lp1\n", "ccopy_reg\n", "}q\x00", "]q\x00")(data)
}

func isOtherPacking(data []byte) bool {
	const tarOffset = 257
	const xz, zstandard, sevenZip, rar = "\xfd7zXZ\x00", "\x28\xb5\x2f\xfd", "7z\xbc\xaf\x27\x1c", "Rar!\x1a\x07"
	isBzip2 := hasAt(data, 0, "BZh") && hasAt(data, 4, "1AY&SY")
	isTar := hasAt(data, tarOffset, "ustar\x00") || hasAt(data, tarOffset, "ustar  \x00")
	return isBzip2 || isTar || startsWith(xz, zstandard, sevenZip, rar)(data)
}
