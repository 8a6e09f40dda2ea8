version: "2"
linters:
  enable: [bodyclose, errorlint, gocritic, misspell, revive, unconvert, unparam]
  settings:
    errcheck:
      # A bufio.Writer keeps its error for Flush, and a terminal's is of no use.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    misspell:
      locale: UK
      ignore-rules: [color, neighbors, organization, visualization, visualizing, labeled, summarize]
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
