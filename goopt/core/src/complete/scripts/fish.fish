function @FUNCTION@
    set -l program (commandline --current-process --tokenize --cut-at-cursor)[1]
    set program (string replace --regex -- '^~/' "$HOME/" $program)
    set -lx GOOPT_COMPLETE (commandline --current-process --cut-at-cursor | string collect)
    command --query -- $program; or return
    set -l lines (command $program --goopt-complete fish 2>/dev/null </dev/null)
    string join \n -- $lines[2..-1]
    if string match --quiet -- 'paths:*' $lines[1]
        set -l lead (string sub --start 7 -- $lines[1])
        set -l token (commandline --current-token --cut-at-cursor)
        set -l path (string sub --start (math (string length -- "$lead") + 1) -- "$token")
        # For a command that it does not know, fish offers paths.
        for found in (complete --do-complete "goopt-paths $path")
            printf '%s%s\n' "$lead" $found
        end
    end
end
complete --command @NAME@ --erase
complete --command @NAME@ --no-files --arguments '(@FUNCTION@)'
