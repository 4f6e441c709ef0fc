//! From the command line to a run of its command in each package that it means.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use goopt::{Args, t};

use crate::cli::{Cli, Command};
use crate::commands;
use crate::project::{self, Package, Settings, Workspace};
use crate::report::{Failure, Outcome, Report, shown};

/// A command line, and what it says before any settings are added.
pub struct Typed {
    pub words: Vec<OsString>,
    pub cli: Cli,
    /// The canonical name of its command.
    pub command: String,
}

pub fn run_all(typed: &Typed, report: &mut Report) -> Outcome {
    let members = typed.members()?;
    let names: Vec<_> = members.iter().map(|member| member.name().to_owned()).collect();
    match &members[..] {
        [] => {
            typed.run_in(Path::new(""), &names, report)?;
            typed.remark_on_unchecked_members(report);
            return Ok(());
        }
        [only] => return typed.run_in(only.folder(), &names, report),
        _ => typed.refuse_shared_output(&names)?,
    }
    let mut absences = Vec::new();
    for member in &members {
        report.announce(Some(t!("report.package", member.name())));
        match typed.run_in(member.folder(), &names, report) {
            Err(Failure::NotHere(sentence)) => absences.push(sentence),
            Err(wrong_call @ Failure::WrongCall(_)) => return Err(wrong_call),
            outcome => drop(report.passes(outcome)),
        }
    }
    report.announce(None);
    match absences.len() == members.len() {
        true => Err(Failure::NotHere(absences.swap_remove(0))),
        false => Ok(()),
    }
}

impl Typed {
    /// The packages that `--package` names. Without it, at the root of a workspace that has no
    /// locale files of its own, they are the members that have some. A root with locale files
    /// means itself, unless a target lies in a member.
    fn members(&self) -> Outcome<Vec<Package>> {
        let (scope, here) = (&self.cli.scope, Path::new(""));
        if !scope.package.is_empty() {
            return named_members(&scope.package);
        }
        if self.is_for_here() {
            return Ok(Vec::new());
        }
        if self.has_locales(here)? {
            return self.owners_of_targets();
        }
        let Some(workspace) = Workspace::at(here)? else { return Ok(Vec::new()) };
        // A path into a member's folder, such as `-t app/locales/de.json`, picks that member.
        let outputs = self.outputs()?;
        let is_picked =
            |member: &Package| outputs.iter().any(|path| leads_into(path, member.folder()));
        let (mut with_locales, all) = (Vec::new(), workspace.members()?);
        let (picked, others): (Vec<_>, _) = all.into_iter().partition(is_picked);
        for member in others {
            if self.has_locales(member.folder())? {
                with_locales.push(member);
            }
        }
        // Where no member has locales, the root is an ordinary folder that may write anywhere.
        let is_ordinary = with_locales.is_empty()
            && !picked.iter().any(|member| self.has_locales(member.folder()).unwrap_or(true));
        Ok(if picked.is_empty() || is_ordinary { with_locales } else { picked })
    }

    /// Whether the line itself says which files it means, so that no workspace is looked at.
    fn is_for_here(&self) -> bool {
        let scope = &self.cli.scope;
        matches!(self.cli.command, Command::Init | Command::GenerateCldr(_))
            || scope.system
            || !(scope.input.is_empty() && scope.scan.is_empty())
    }

    /// A root with locale files hides its members, so a clean `validate` would promise too much.
    /// A manifest that cannot be read is no fault of the root's files, and is passed over.
    fn remark_on_unchecked_members(&self, report: &mut Report) {
        if !matches!(self.cli.command, Command::Validate(_)) || self.is_for_here() {
            return;
        }
        let here = Path::new("");
        let Ok(Some(workspace)) = Workspace::at(here) else { return };
        let mut members = workspace.members().unwrap_or_default();
        members.retain(|member| {
            member.folder() != here && self.has_locales(member.folder()).unwrap_or(true)
        });
        if !members.is_empty() {
            let names: Vec<_> = members.iter().map(Package::name).collect();
            report.remark(&t!("report.unchecked_members", names.join(", ")));
        }
    }

    /// The members whose locale files `sync --target` names, which must not get the root's keys.
    fn owners_of_targets(&self) -> Outcome<Vec<Package>> {
        let targets = self.outputs()?;
        if !matches!(self.cli.command, Command::Sync(_)) || targets.is_empty() {
            return Ok(Vec::new());
        }
        let Some(workspace) = Workspace::at(Path::new(""))? else { return Ok(Vec::new()) };
        let mut members = workspace.members()?;
        members.retain(|member| {
            targets.iter().any(|path| leads_into(path, member.folder()))
                && self.has_locales(member.folder()).unwrap_or(true)
        });
        Ok(members)
    }

    /// A package that names its inputs counts even if they are not there, which is then reported.
    fn has_locales(&self, folder: &Path) -> Outcome<bool> {
        let (cli, settings) = self.with_settings(folder)?;
        Ok(settings.names_own_inputs || project::has_locale_files(&cli.scope))
    }

    /// The paths to write to that were typed.
    fn outputs(&self) -> Outcome<Vec<PathBuf>> {
        let mut cli = self.parse(&Settings::default())?;
        let outputs = cli.command.outputs().into_iter().map(std::mem::take);
        Ok(outputs.filter(|path| self.spells(path)).collect())
    }

    /// Whether a path was typed, as against a default or a setting.
    fn spells(&self, path: &Path) -> bool {
        let path = path.as_os_str().as_encoded_bytes();
        self.words.iter().skip(1).any(|word| word.as_encoded_bytes().ends_with(path))
    }

    /// Each member would write over what the one before it wrote.
    fn refuse_shared_output(&self, names: &[String]) -> Outcome {
        let is_shared = |path: &&PathBuf| {
            path.starts_with("..") || (path.has_root() && !path.starts_with("/dev"))
        };
        match self.outputs()?.iter().find(is_shared) {
            Some(path) => {
                Err(Failure::WrongCall(t!("call.shared_output", shown(path), names.join(", "))))
            }
            None => Ok(()),
        }
    }

    fn run_in(&self, folder: &Path, members: &[String], report: &mut Report) -> Outcome {
        let (mut cli, settings) = self.with_settings(folder)?;
        cli.scope.members = members.to_vec();
        report.start(&cli.command, settings.levels.iter().chain([&cli.scope.levels]))?;
        commands::run(&cli.scope, &cli.command, report)
    }

    /// The command line as it applies to the package in `folder`, with its paths leading there.
    fn with_settings(&self, folder: &Path) -> Outcome<(Cli, Settings)> {
        let mut settings = Settings::of(folder, Cli::parser().root(), &self.command)?;
        // The sources of the package do not speak for other locale files than its own.
        let has_other_inputs = !self.cli.scope.input.is_empty() || self.cli.scope.system;
        let scans_by_default = !has_other_inputs && !settings.has("scan");
        if has_other_inputs {
            settings.remove("scan");
        }
        let mut cli = self.parse(&settings)?;
        if let Some(keep) = cli.command.keep() {
            keep.patterns.append(&mut settings.keep);
        }
        let scope = &mut cli.scope;
        scope.root = folder.to_owned();
        scope.has_typed_inputs = !self.cli.scope.input.is_empty();
        for path in scope.input.iter_mut().chain(&mut scope.scan).chain(cli.command.outputs()) {
            if !(self.spells(path) && leads_into(path, folder)) {
                *path = folder.join(&path);
            }
        }
        let sources: PathBuf = folder.join(project::DEFAULT_SOURCES);
        if scans_by_default && scope.scan.is_empty() && !scope.system && sources.is_dir() {
            scope.scan.push(sources);
        }
        Ok((cli, settings))
    }

    fn parse(&self, settings: &Settings) -> Outcome<Cli> {
        match Cli::parser().config(settings.pairs()).try_parse_from(&self.words) {
            Ok(parsed) => Ok(parsed.into_inner()),
            // The words alone have been parsed before.
            Err(stop) => {
                let reason = stop.errors().first().map(ToString::to_string).unwrap_or_default();
                Err(Failure::WrongCall(t!("call.bad_setting", shown(&settings.origin), reason)))
            }
        }
    }
}

fn leads_into(path: &Path, folder: &Path) -> bool {
    folder != Path::new("") && path.strip_prefix(".").unwrap_or(path).starts_with(folder)
}

fn named_members(names: &[String]) -> Outcome<Vec<Package>> {
    let here = Path::new("");
    let mut members = match Workspace::around(here)? {
        Some(workspace) => workspace.members()?,
        None => Vec::from_iter(Package::at(here)?),
    };
    let known: Vec<_> = members.iter().map(Package::name).collect();
    match names.iter().find(|name| !known.contains(&name.as_str())) {
        Some(_) if known.is_empty() => return Err(Failure::WrongCall(t!("call.no_workspace"))),
        Some(name) => {
            return Err(Failure::WrongCall(t!("call.unknown_package", name, known.join(", "))));
        }
        None => members.retain(|member| names.iter().any(|name| name == member.name())),
    }
    Ok(members)
}
