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
    # With no result at all, PowerShell offers paths.
    if ($lines.Count -eq 1 -and $lines[0] -eq 'words') { '' }
}
