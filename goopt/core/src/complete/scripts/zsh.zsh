#compdef @PLAIN_NAME@
@FUNCTION@() {
    local program=${(Q)words[1]} name=@NAME@ result=1 line match
    local -a lines finished finished_rows unfinished unfinished_rows layout
    [[ $words[1] == '~/'* ]] && program=$HOME/${program:2}
    # After `compdef wrapper=program`, the first word is something else.
    [[ ${program:t} == $name || ${program:t} == $name.exe ]] || program=$name
    line="${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX"
    # `command` passes over a function or builtin of the same name.
    lines=("${(@f)$(GOOPT_COMPLETE=$line command "$program" --goopt-complete zsh 2>/dev/null </dev/null)}")
    # Directories that are typed already stay as they are, so that ~/ is not quoted.
    local -i depth=0
    if [[ $lines[1] == words ]]; then
        depth=${#${PREFIX//[^\/]}}
        compset -P '*/'
    fi
    for line in "${(@)lines[2,-1]}"; do
        match=${line%%$'\t'*}
        repeat $depth match=${match#*/}
        [[ $line == *$'\t'*'  -- '* ]] && layout=(-l)
        if [[ $line == *[@UNFINISHED@]$'\t'* ]]; then
            unfinished+=("$match") unfinished_rows+=("${line#*$'\t'}")
        else
            finished+=("$match") finished_rows+=("${line#*$'\t'}")
        fi
    done
    compadd $layout -d finished_rows -a finished && result=0
    compadd $layout -S '' -d unfinished_rows -a unfinished && result=0
    # _files would run a command substitution in a directory's name.
    if [[ $lines[1] == paths:* && $PREFIX != *('$('|'`')* ]]; then
        compset -P "${(b)lines[1]#paths:}"
        _files && result=0
    fi
    return result
}
# Installed as a file in $fpath, this script is itself called on Tab.
if (( $+compstate )); then
    @FUNCTION@ "$@"
else
    (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
    compdef @FUNCTION@ @NAME@
fi
