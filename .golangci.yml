version: "2"
linters:
  enable: [bodyclose, depguard, errorlint, gocritic, misspell, revive, unconvert, unparam]
  settings:
    # The direction of imports that docs/architecture.md gives: each rule lists what some packages may use.
    depguard:
      rules:
        pure:
          files: ["**/core/**", "!**/core/internal/bench/**", "!$test"]
          list-mode: lax
          deny:
            - { pkg: os, desc: core touches no files }
            - { pkg: net$, desc: core touches no network }
            - { pkg: net/http, desc: core touches no network }
            - { pkg: syscall, desc: core knows nothing of its host }
        foundations: &layer
          files: ["**/core/internal/{cell,fault,graph,parallel,portable,synth,word}/*.go", "!$test"]
          list-mode: lax
          deny: [{ pkg: tiertree/, desc: "imports never point back; see docs/architecture.md" }]
          allow: [tiertree/core/internal/parallel, tiertree/core/internal/word]
        agony:
          <<: *layer
          files: ["**/core/internal/{agony,tree,resample}/*.go", "!$test"]
          allow: [tiertree/core/internal/graph]
        model:
          <<: *layer
          files: ["**/core/internal/{model,search,diagnose,project}/*.go", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/parallel
            - tiertree/core/internal/agony
            - tiertree/core/internal/tree
            - tiertree/core/internal/resample
        predict:
          <<: *layer
          files: ["**/core/internal/predict/*.go", "!$test"]
          allow:
            [
              tiertree/core/internal/graph,
              tiertree/core/internal/portable,
              tiertree/core/internal/resample,
              tiertree/core/internal/model,
            ]
        dataset:
          <<: *layer
          files: ["**/core/internal/{dataset,memory}/*.go", "!$test"]
          allow:
            - tiertree/core/internal/cell
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/parallel
            - tiertree/core/internal/model
            - tiertree/core/internal/dataset
            - tiertree/internal/shell
        stats:
          <<: *layer
          files: ["**/core/internal/stats/*.go", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/parallel
            - tiertree/core/internal/agony
            - tiertree/core/internal/tree
            - tiertree/core/internal/resample
            - tiertree/core/internal/search
            - tiertree/core/internal/predict
        auto:
          <<: *layer
          files: ["**/core/internal/{auto,measure}/*.go", "!$test"]
          allow:
            - tiertree/core/internal/portable
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/parallel
            - tiertree/core/internal/agony
            - tiertree/core/internal/tree
            - tiertree/core/internal/resample
            - tiertree/core/internal/search
            - tiertree/core/internal/predict
            - tiertree/core/internal/stats
        timeline:
          <<: *layer
          files: ["**/core/internal/timeline/*.go", "!$test"]
          allow: [tiertree/core/internal/graph, tiertree/core/internal/dataset, tiertree/core/internal/stats]
        explain:
          <<: *layer
          files: ["**/core/internal/explain/*.go", "!$test"]
          allow:
            - tiertree/core/internal/graph
            - tiertree/core/internal/tree
            - tiertree/core/internal/resample
            - tiertree/core/internal/model
            - tiertree/core/internal/search
            - tiertree/core/internal/predict
            - tiertree/core/internal/stats
            - tiertree/core/internal/auto
        finding:
          <<: *layer
          files: ["**/core/internal/{facts,finding}/*.go", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/parallel
            - tiertree/core/internal/graph
            - tiertree/core/internal/tree
            - tiertree/core/internal/resample
            - tiertree/core/internal/model
            - tiertree/core/internal/diagnose
            - tiertree/core/internal/dataset
            - tiertree/core/internal/stats
            - tiertree/core/internal/facts
        view:
          <<: *layer
          files: ["**/core/internal/view/*.go", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/agony
            - tiertree/core/internal/tree
            - tiertree/core/internal/model
            - tiertree/core/internal/measure
            - tiertree/core/internal/dataset
        # The stages that core calls may use any of the packages above, so these list what they may not.
        input:
          files: ["**/core/internal/input/*.go", "!$test"]
          list-mode: lax
          deny:
            - { pkg: tiertree/core/internal/rank, desc: &later "it is a later stage; see docs/architecture.md" }
            - &check { pkg: tiertree/core/internal/check, desc: *later }
            - &scorecard { pkg: tiertree/core/internal/scorecard, desc: *later }
            - &write { pkg: tiertree/core/internal/write, desc: *later }
        pastTheReader:
          files: ["**/core/internal/{rank,check,scorecard,write}/*.go", "!$test"]
          list-mode: lax
          deny:
            - { pkg: tiertree/core/internal/read, desc: &files "the stages after input know nothing of files" }
            - { pkg: tiertree/core/internal/input, desc: *files }
            - { pkg: tiertree/core/internal/memory, desc: *files }
        rank:
          files: ["**/core/internal/{rank,check,scorecard}/*.go", "!$test"]
          list-mode: lax
          deny: [*check, *scorecard, *write]
        door:
          files: ["**/core/*.go", "!$test"]
          list-mode: lax
          deny:
            - { pkg: tiertree/core/internal/agony, desc: &converts "core only converts; put the work in a stage" }
            - { pkg: tiertree/core/internal/auto, desc: *converts }
            - { pkg: tiertree/core/internal/explain, desc: *converts }
            - { pkg: tiertree/core/internal/graph, desc: *converts }
            - { pkg: tiertree/core/internal/parallel, desc: *converts }
            - { pkg: tiertree/core/internal/resample, desc: *converts }
            - { pkg: tiertree/core/internal/search, desc: *converts }
            - { pkg: tiertree/core/internal/tree, desc: *converts }
        limit:
          <<: *layer
          files: ["**/core/internal/read/{limit,vocabulary}/**", "!$test"]
        table:
          <<: *layer
          files: ["**/core/internal/read/table/**", "!$test"]
          allow:
            - tiertree/core/internal/word
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/model
            - tiertree/core/internal/read/limit
            - tiertree/core/internal/cell
            - tiertree/core/internal/read/vocabulary
        reading:
          <<: *layer
          files: ["**/core/internal/read/reading/**", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/model
            - tiertree/core/internal/read/table
        format:
          <<: *layer
          files: ["**/core/internal/read/format/**", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/model
            - tiertree/core/internal/read/limit
            - tiertree/core/internal/cell
            - tiertree/core/internal/read/vocabulary
            - tiertree/core/internal/read/table
            - tiertree/core/internal/read/reading
            - tiertree/core/internal/read/format
        profile:
          <<: *layer
          files: ["**/core/internal/read/profile/**", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/model
            - tiertree/core/internal/read/limit
            - tiertree/core/internal/cell
            - tiertree/core/internal/read/vocabulary
            - tiertree/core/internal/read/table
        shape:
          <<: *layer
          files: ["**/core/internal/read/{shape,feature}/**", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/model
            - tiertree/core/internal/read/limit
            - tiertree/core/internal/cell
            - tiertree/core/internal/read/vocabulary
            - tiertree/core/internal/read/table
            - tiertree/core/internal/read/reading
            - tiertree/core/internal/read/profile
            - tiertree/core/internal/dataset
        read:
          <<: *layer
          files: ["**/core/internal/read/*.go", "!$test"]
          allow:
            - tiertree/core/internal/fault
            - tiertree/core/internal/graph
            - tiertree/core/internal/model
            - tiertree/core/internal/parallel
            - tiertree/core/internal/cell
            - tiertree/core/internal/dataset
            - tiertree/core/internal/read/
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
