& {
    $name = @NAME@
    # PowerShell completes an alias by its own name, and one alias can stand for another.
    $names = @($name, "$name.exe")
    do {
        $aliases = @(Get-Alias | Where-Object { $_.Name -notin $names -and [IO.Path]::GetFileName($_.Definition) -in $names })
        $names += @($aliases | ForEach-Object Name)
    } while ($aliases)
    Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock {
        param($wordToComplete, $commandAst, $cursorPosition)
        $path = $commandAst.GetCommandName()
        $alias = Get-Alias -Name ([WildcardPattern]::Escape($path)) -ErrorAction Ignore
        if ($alias -and $alias.ResolvedCommand) { $path = $alias.ResolvedCommand.Source }
        if ([IO.Path]::GetFileName($path) -notin $name, "$name.exe") { $path = $name }
        $program = Get-Command -Name ([WildcardPattern]::Escape($path)) -CommandType Application -ErrorAction Ignore |
            Select-Object -First 1
        if (-not $program) { return }

        # The extent leaves out the spaces before the cursor, and a call operator is no word.
        $start = $commandAst.CommandElements[0].Extent.StartOffset - $commandAst.Extent.StartOffset
        $end = $cursorPosition - $commandAst.Extent.StartOffset
        # Unlike the call operator, a process of its own leaves $LASTEXITCODE alone.
        $request = [Diagnostics.ProcessStartInfo]::new($program.Path, '--goopt-complete powershell')
        $request.EnvironmentVariables['GOOPT_COMPLETE'] = $commandAst.Extent.Text.PadRight($end).Substring($start, $end - $start)
        $request.WorkingDirectory = (Get-Location -PSProvider FileSystem).ProviderPath
        $request.UseShellExecute = $false
        $request.RedirectStandardInput = $request.RedirectStandardOutput = $request.RedirectStandardError = $true
        $request.StandardOutputEncoding = [Text.UTF8Encoding]::new($false)
        $process = [Diagnostics.Process]::Start($request)
        try {
            $process.StandardInput.Close()
            $null = $process.StandardError.ReadToEndAsync()
            $lines = $process.StandardOutput.ReadToEnd().TrimEnd("`n").Split("`n")
        } finally {
            $process.Dispose()
        }

        # With no result, PowerShell offers paths itself.
        if ($lines[0] -ne 'words') { return }
        foreach ($line in $lines | Select-Object -Skip 1) {
            $text, $label, $tip = $line.Split("`t")
            # After a container, the cursor stays before the closing quote.
            $type = if ($label.EndsWith([IO.Path]::DirectorySeparatorChar)) { 'ProviderContainer' } else { 'ParameterValue' }
            [System.Management.Automation.CompletionResult]::new($text, $label, $type, $tip)
        }
        if ($lines.Count -gt 1) { return }
        # An empty result is refused, so the token at the cursor is offered as it is.
        $tokens = $null
        $null = [System.Management.Automation.Language.Parser]::ParseInput($commandAst.Extent.Text, [ref] $tokens, [ref] $null)
        $token = $tokens | Where-Object { $_.Extent.StartOffset -lt $end -and $end -le $_.Extent.EndOffset }
        $text = if ($token -and $wordToComplete) { $token.Text } else { ' ' }
        [System.Management.Automation.CompletionResult]::new($text)
    }.GetNewClosure()
}
