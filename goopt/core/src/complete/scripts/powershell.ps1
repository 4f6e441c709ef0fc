Register-ArgumentCompleter -Native -CommandName @NAME@ -ScriptBlock {
    param($wordToComplete, $commandAst, $cursorPosition)
    $program = Get-Command -Name $commandAst.GetCommandName() -CommandType Application -ErrorAction Ignore |
        Select-Object -First 1
    if (-not $program) { return }
    # The extent leaves out the spaces before the cursor, and a call operator is no word.
    $start = $commandAst.CommandElements[0].Extent.StartOffset - $commandAst.Extent.StartOffset
    $end = $cursorPosition - $commandAst.Extent.StartOffset
    $encoding = [Console]::OutputEncoding
    try {
        $env:GOOPT_COMPLETE = $commandAst.Extent.Text.PadRight($end).Substring($start, $end - $start)
        [Console]::OutputEncoding = [System.Text.UTF8Encoding]::new($false)
        $lines = @(& $program --goopt-complete powershell 2>$null)
    } finally {
        $env:GOOPT_COMPLETE = $null
        [Console]::OutputEncoding = $encoding
    }
    foreach ($line in $lines | Select-Object -Skip 1) {
        $text, $name, $tip = $line.Split("`t")
        [System.Management.Automation.CompletionResult]::new($text, $name, 'ParameterValue', $tip)
    }
    # PowerShell offers paths itself only if there is no result, and only for a whole word.
    if ($lines.Count -eq 0) { return }
    if ($lines[0] -eq 'words') {
        if ($lines.Count -eq 1) { '' }
        return
    }
    $lead = $lines[0].Substring('paths:'.Length)
    if (-not ($lead.StartsWith('--') -and $wordToComplete.StartsWith($lead))) { $lead = '' }
    if (-not $lead -and $lines.Count -eq 1) { return }
    $path = $wordToComplete.Substring($lead.Length)
    if (-not $path) { $path = './' }
    foreach ($found in [System.Management.Automation.CompletionCompleters]::CompleteFilename($path)) {
        $text = $lead + $found.CompletionText
        [System.Management.Automation.CompletionResult]::new($text, $found.ListItemText, $found.ResultType, $found.ToolTip)
    }
}
