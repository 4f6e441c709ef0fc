use str
set edit:completion:arg-completer[@NAME@] = {|@words|
    # Elvish has removed the quotes, so each word gets those of a POSIX shell.
    var quoted = [(for word $words { put "'"(str:replace "'" "'\\''" $word)"'" })]
    tmp E:GOOPT_COMPLETE = (str:join ' ' $quoted)
    var lines = []
    try {
        set lines = [(nop | (external @NAME@) --goopt-complete elvish 2>&-)]
    } catch { }
    if (or (== (count $lines) 0) (!=s $lines[0] words)) {
        edit:complete-filename $words[-1]
    } else {
        for line $lines[1..] {
            var word row suffix = (str:split "\t" $line)
            edit:complex-candidate $word &display=$row &code-suffix=$suffix
        }
    }
}
