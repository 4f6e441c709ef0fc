& {
    $name = @NAME@
    # What an alias stands for in the end. PowerShell completes an alias by its own name.
    $resolve = {
        param($command)
        $alias = Get-Alias -Name ([WildcardPattern]::Escape($command)) -ErrorAction Ignore
        if ($alias -and $alias.ResolvedCommand -is [System.Management.Automation.ApplicationInfo]) {
            $alias.ResolvedCommand.Path
        } else {
            $command
        }
    }
    $isProgram = { param($path) [IO.Path]::GetFileName($path) -in $name, "$name.exe" }.GetNewClosure()
    $aliases = Get-Alias | Where-Object { & $isProgram $_.Definition } | ForEach-Object Name
    Register-ArgumentCompleter -Native -CommandName (@($name, "$name.exe") + @($aliases)) -ScriptBlock {
        param($wordToComplete, $commandAst, $cursorPosition)
        $path = & $resolve $commandAst.GetCommandName()
        if (-not (& $isProgram $path)) { $path = $name }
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
