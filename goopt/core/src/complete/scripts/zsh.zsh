#compdef @PLAIN_NAME@
@FUNCTION@() {
    local program=${(Q)words[1]} result=1 line
    local -a lines matches rows
    [[ $words[1] == '~/'* ]] && program=$HOME/${program:2}
    line="${(j: :)words[1,CURRENT-1]} $QIPREFIX$IPREFIX$PREFIX"
    lines=("${(@f)$(GOOPT_COMPLETE=$line "$program" --goopt-complete zsh 2>/dev/null </dev/null)}")
    for line in "${(@)lines[2,-1]}"; do
        matches+=("${line%%$'\t'*}")
        rows+=("${line#*$'\t'}")
    done
    if [[ ${(j::)rows} == *'  -- '* ]]; then
        compadd -l -d rows -a matches && result=0
    else
        compadd -d rows -a matches && result=0
    fi
    # _files would run a command substitution in a folder's name.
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
