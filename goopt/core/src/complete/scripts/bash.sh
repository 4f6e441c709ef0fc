@FUNCTION@() {
    local program=$1 entry files=+o
    [[ $program == '~/'* ]] && program=$HOME/${program:2}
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
    } < <(GOOPT_COMPLETE=${COMP_LINE:0:COMP_POINT} "$program" --goopt-complete bash "$2" 2>/dev/null </dev/null)
    # Bash 3 has no compopt, and offers paths whenever nothing else fits.
    compopt "$files" default 2>/dev/null
    return 0
}
complete -o default -F @FUNCTION@ -- @NAME@
