//! Changing a parser at run time.

use goopt::{Args, Command, Flag, Parser};

use crate::commands::{Tree, tree};
use crate::harness::*;

#[test]
fn a_flag_can_be_added_to_several_paths() {
    let trace = |command: Command| command.flag(Flag::switch("trace"));
    gives(
        &both!(tree(), .edit("server start", trace).edit("list", trace)),
        &[
            ("server start --trace --workers 2", "server: server/start: workers=2 trace=true"),
            ("list --trace", "list: trace=true"),
            ("server stop --trace", "MisplacedFlag(trace)"),
        ],
    );
}

#[test]
fn a_derived_flag_can_be_changed() {
    let parser = Tree::parser().edit("", |root| {
        root.edit_flag("level", |level| level.short('l').default("3")).flag(text("added"))
    });
    assert_eq!(parse(&parser, "list --added x").unwrap().level, Some(3));
    assert_eq!(parse(&parser, "-l4 list").unwrap().level, Some(4));
}

#[test]
fn a_command_can_be_added_beside_derived_ones() {
    let twins = both!(tree(), .edit("server", |server| server.command(Command::new("reload"))));
    gives(
        &twins,
        &[("server reload", "server: server/reload:"), ("server stop", "server: server/stop:")],
    );
}

#[test]
fn members_can_be_removed() {
    let parser = tree().1.edit("", |root| root.remove_flag("level").remove_command("list"));
    gives(&parser, &[("debug --level", "UnknownFlag(level)"), ("list", "UnknownCommand(list)")]);
}

#[test]
fn an_edit_leaves_a_clone_alone() {
    let original = Tree::parser();
    let edited = original.clone().edit("list", |list| list.alias("dir"));
    gives(&edited, &[("dir", "list:")]);
    gives(&original, &[("dir", "UnknownCommand(dir)")]);
}

#[test]
fn the_definition_can_be_walked() {
    fn outline(command: &Command) -> String {
        let flags = command.flags().iter().map(|flag| format!("--{}", flag.name()));
        let members: Vec<_> = flags.chain(command.commands().map(outline)).collect();
        format!("{}({})", command.name(), members.join(" "))
    }
    let expected = "app(--verbose --level server(--port start(--workers) stop()) \
                    list(--level --long) debug() exec(--words))";
    assert_eq!([outline(tree().0.root()), outline(tree().1.root())], [expected; 2]);
}

#[test]
fn an_edit_that_cannot_be_made_is_a_definition_error() {
    type Edit = fn(Command) -> Command;
    let cases: [(&str, Edit, &str); 9] = [
        ("", |c| c.remove_flag("level"), "DerivedMember(level)"),
        ("", |c| c.remove_command("list"), "DerivedMember(list)"),
        ("", |c| c.edit_flag("level", |_| text("level")), "DerivedMember(level)"),
        ("", |c| c.edit_flag("level", Flag::many), "DerivedMember(level)"),
        ("list", |_| Command::new("list"), "DerivedMember(list)"),
        ("", |c| c.command(Command::new("extra")), "DerivedMember(extra)"),
        ("server nope", |c| c, "UnknownTarget(nope)"),
        ("", |c| c.remove_flag("nope"), "UnknownTarget(nope)"),
        ("server", |c| c.edit_flag("port", |_| Flag::value::<u16>("port")), "DerivedMember(port)"),
    ];
    for (path, edit, expected) in cases {
        let parser: Parser<Tree> = Tree::parser().edit(path, edit);
        assert_eq!(kinds(&parser.check()), expected);
    }
}
