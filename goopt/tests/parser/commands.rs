//! Commands: inherited flags, chains and greedy commands.

use goopt::{Args, Command, Commands, Flag, Parser};

use crate::harness::*;

#[derive(Args, Debug, PartialEq)]
#[goopt(name = "app")]
pub struct Tree {
    #[goopt(short)]
    pub verbose: bool,
    pub level: Option<u8>,
    #[goopt(command)]
    pub action: Action,
}

#[derive(Commands, Debug, PartialEq)]
pub enum Action {
    Server(Server),
    #[goopt(alias = "ls")]
    List {
        level: Option<String>,
        long: bool,
    },
    #[goopt(name = "debug", hidden)]
    Internal,
    #[goopt(greedy)]
    Exec {
        #[goopt(rest)]
        words: Vec<String>,
    },
}

#[derive(Args, Debug, PartialEq)]
pub struct Server {
    #[goopt(short, default = 80)]
    pub port: u16,
    #[goopt(command)]
    pub step: Option<Step>,
}

#[derive(Commands, Debug, PartialEq)]
pub enum Step {
    Start { workers: Option<u8> },
    Stop,
}

pub fn tree() -> Twins<Tree> {
    let server = Command::new("server")
        .flag(Flag::value::<u16>("port").short('p').default("80"))
        .command(Command::new("start").flag(Flag::value::<u8>("workers")))
        .command(Command::new("stop"));
    let built = root([Flag::switch("verbose").short('v'), Flag::value::<u8>("level")])
        .command_required()
        .command(server)
        .command(Command::new("list").alias("ls").flatten([text("level"), Flag::switch("long")]))
        .command(Command::new("debug").hidden())
        .command(Command::new("exec").greedy().flag(Flag::list::<String>("words").rest()));
    (Tree::parser(), Parser::new(built))
}

#[test]
fn commands_nest() {
    gives(
        &tree(),
        &[
            ("server", "server:"),
            ("server start", "server: server/start:"),
            ("ls", "list:"),
            ("debug", "debug:"),
            ("", "MissingCommand(app)"),
            ("start", "UnknownCommand(start)"),
            ("ser", "UnknownCommand(ser)"),
            ("server list", "UnknownCommand(list)"),
            ("list list", "UnexpectedArgument(list)"),
            ("list --level server", "list: level=server"),
        ],
    );
    says(&tree(), &[("", "server, list, exec\n")]);
    let action = parse(&tree().0, "server start --workers 2").unwrap().into_inner().action;
    let step = Some(Step::Start { workers: Some(2) });
    assert_eq!(action, Action::Server(Server { port: 80, step }));
}

#[test]
fn a_flag_is_valid_after_its_command_and_below() {
    gives(
        &tree(),
        &[
            ("-v server", "verbose=true server:"),
            ("server start -vp1", "verbose=true server: port=1 server/start:"),
            ("server -p 1 start -p 2", "server: port=2 server/start:"),
            ("--port 1 server", "MisplacedFlag(port)"),
            ("-p 1 server", "MisplacedFlag(port)"),
            ("list --workers 2", "MisplacedFlag(workers)"),
            ("server stop --workers=2", "MisplacedFlag(workers)"),
        ],
    );
    says(&tree(), &[("list --workers 2", "server start"), ("--long list", "“list”")]);
}

#[test]
fn a_child_shadows_its_parent() {
    let line = "--level 1 list --level high";
    gives(&tree(), &[(line, "level=1 list: level=high")]);
    assert_eq!(typed(&tree(), line, "level"), Some("high".to_owned()));
    assert_eq!(typed::<String, _>(&tree(), "--level 1 list", "level"), None);
}

#[test]
fn a_required_root_flag_can_stand_anywhere() {
    gives(
        &both!(tree(), .edit("", |root| root.flag(text("site").required()))),
        &[
            ("server start --site a", "site=a server: server/start:"),
            ("server", "MissingArgument(site)"),
        ],
    );
}

#[test]
fn a_misplaced_required_flag_is_one_mistake() {
    let twins = both!(tree(), .edit("list", |list| list.flag(text("shelf").required())));
    gives(&twins, &[("--shelf a list", "MisplacedFlag(shelf)"), ("server", "server:")]);
}

#[test]
fn a_greedy_command_takes_every_word() {
    gives(
        &tree(),
        &[
            (
                "-v exec ls -v --help -- a,b list",
                "verbose=true exec: words=ls+-v+--help+--+a,b+list",
            ),
            ("exec -- --language xx", "exec: words=--+--language+xx"),
            ("exec help", "exec: words=help"),
            ("help exec", "help"),
        ],
    );
    let bare = Parser::new(root([]).command(Command::new("exec").greedy()));
    gives(&bare, &[("exec -x y", "exec: <-x> <y>")]);
}

#[test]
fn an_enum_can_be_the_whole_command_line() {
    assert_eq!(*Step::parser().try_parse_str("stop").unwrap(), Step::Stop);
    assert_eq!(Step::parser().try_parse_str("").unwrap_err().exit_code(), 2);
}

#[derive(Args)]
#[goopt(name = "app")]
pub struct Image {
    #[goopt(command)]
    edits: Vec<Edit>,
}

#[derive(Commands, Debug, PartialEq)]
enum Edit {
    Resize {
        width: u32,
    },
    Rotate,
    Copy {
        #[goopt(pos = 0)]
        from: String,
        #[goopt(pos = 1)]
        to: Option<String>,
    },
}

pub fn chain() -> Twins<Image> {
    let built = root([])
        .chain()
        .command(Command::new("resize").flag(Flag::value::<u32>("width").required()))
        .command(Command::new("rotate"))
        .command(Command::new("copy").flatten([text("from").pos(0).required(), text("to").pos(1)]));
    (Image::parser(), Parser::new(built))
}

#[test]
fn each_command_of_a_chain_keeps_its_values() {
    let line = "resize --width 4 rotate resize --width 1";
    gives(
        &chain(),
        &[
            (line, "resize: width=4 rotate: resize: width=1"),
            ("", ""),
            ("resize --width 4 resize", "MissingArgument(width)"),
            ("resize --width 4 rotate --width 1", "MisplacedFlag(width)"),
        ],
    );
    let edits = [Edit::Resize { width: 4 }, Edit::Rotate, Edit::Resize { width: 1 }];
    assert_eq!(parse(&chain().0, line).unwrap().edits, edits);
}

#[test]
fn a_word_is_a_required_positional_then_a_command_then_an_optional_positional() {
    gives(
        &chain(),
        &[
            ("copy rotate", "copy: from=rotate"),
            ("copy help", "copy: from=help"),
            ("copy a rotate", "copy: from=a rotate:"),
            ("copy a b rotate", "copy: from=a to=b rotate:"),
            ("copy --from a rotate", "copy: from=a rotate:"),
            ("copy a b c", "UnknownCommand(c)"),
        ],
    );
}

#[test]
fn after_two_dashes_a_word_is_a_command_only_if_no_positional_takes_it() {
    gives(
        &chain(),
        &[
            ("copy a -- rotate", "copy: from=a to=rotate"),
            ("copy -- -a -b rotate", "copy: from=-a to=-b rotate:"),
        ],
    );
}

#[test]
fn a_chain_can_have_nested_commands() {
    let db = Command::new("db").command(Command::new("backup")).command(Command::new("check"));
    gives(
        &both!(chain(), .edit("", |root| root.command(db.clone()))),
        &[
            ("db backup rotate db check", "db: db/backup: rotate: db: db/check:"),
            ("db rotate", "db: rotate:"),
            ("db backup check", "UnknownCommand(check)"),
        ],
    );
}

#[test]
fn the_struct_holds_only_the_commands_that_were_typed() {
    fills(
        &tree(),
        &[
            (
                "-v server start --workers 2",
                "verbose: true, action: Server(Server { port: 80, step: Some(Start { workers: Some(2) }) })",
            ),
            ("--level 1 ls --level x", "level: Some(1), action: List { level: Some(x) }"),
            ("exec -v --help", "action: Exec { words: [-v, --help] }"),
        ],
    );
}
