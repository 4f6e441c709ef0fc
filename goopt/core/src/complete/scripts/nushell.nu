def @FUNCTION@ [place] {
    # Nushell 0.116 passes a record, and earlier versions the list of words.
    let words = if ($place | describe) starts-with 'record' { $place.command } else { $place }
    let lines = try {
        with-env { GOOPT_COMPLETE: ($words | str join ' ') } {
            '' | run-external @NAME@ '--goopt-complete' 'nushell' | complete | get stdout | lines
        }
    } catch { [] }
    $lines | skip 1 | each {|line|
        let fields = $line | split row "\t"
        let candidate = { value: $fields.0, display_override: $fields.1 }
        if $fields.2 == '' { $candidate } else { $candidate | insert description $fields.2 }
    }
}

# A signature with no parameters lets every argument through.
@complete @FUNCTION@
extern @NAME@ []
