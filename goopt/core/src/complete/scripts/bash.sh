# Bash completes an alias by its own name. This replaces aliases at the start of the caller's
# `line`, and succeeds if the line then starts with the program, whose path it puts in `program`.
@FUNCTION@_find() {
    local expansion= name=@NAME@ seen=' '
    while program=${line%%[[:space:]]*} && [[ $program && $seen != *" $program "* ]]; do
        # Bash 3 has no table of aliases.
        ((BASH_VERSINFO[0] > 3)) && expansion=${BASH_ALIASES[$program]-}
        [[ $expansion ]] || break
        seen+="$program "
        line=$expansion${line#*"$program"}
    done
    program=${program#\\}
    [[ $program == '~/'* ]] && program=$HOME/${program:2}
    [[ ${program##*/} == "$name" || ${program##*/} == "$name.exe" ]]
}
@FUNCTION@() {
    local line=${COMP_LINE:0:COMP_POINT} program entry files=+o
    @FUNCTION@_find || line=${COMP_LINE:0:COMP_POINT} program=@NAME@
    COMPREPLY=()
    {
        IFS= read -r entry && [[ $entry == paths:* ]] && files=-o
        while IFS= read -r entry; do
            # Type 63 only lists, so it can show descriptions.
            if [[ ${COMP_TYPE-} == 63 ]]; then
                COMPREPLY+=("${entry#*$'\t'}")
            else
                COMPREPLY+=("${entry%%$'\t'*}")
            fi
        done
    } < <(
        export GOOPT_COMPLETE=$line
        # `exec` passes over a function or builtin of the same name.
        exec -- "$program" --goopt-complete bash "$2" 2>/dev/null </dev/null
    )
    # Bash 3 has no compopt. It offers paths whenever nothing else fits, and always adds a space.
    compopt "$files" default 2>/dev/null
    [[ ${COMPREPLY[0]-} == *[@UNFINISHED@] ]] && compopt -o nospace 2>/dev/null
    return 0
}
@FUNCTION@_register() {
    local alias line program
    complete -o default -F @FUNCTION@ -- @NAME@
    while IFS= read -r alias; do
        line=$alias
        # The words after an alias with several commands go to the last one.
        @FUNCTION@_find && [[ $line != *['|;&']* ]] && complete -o default -F @FUNCTION@ -- "$alias"
    done < <(compgen -a)
    return 0
}
@FUNCTION@_register
