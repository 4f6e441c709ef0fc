use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use goopt::i18n::{Argument, Backend, Bundle, Translator};
use goopt::{message, t};

const POLISH: &str = "
files = { $arg1 ->
    [one] jeden plik
    [few] { $arg1 } pliki
   *[many] { $arg1 } plików
} w { $arg2 }
hello = Cześć, { $name }
goopt-msg-commands = Polecenia z Fluent
";

struct Fluent(FluentBundle<FluentResource>);

impl Backend for Fluent {
    fn languages(&self) -> Vec<String> {
        self.0.locales.iter().map(ToString::to_string).collect()
    }

    fn message(&self, _language: &str, key: &str, arguments: &[Argument]) -> Option<String> {
        let pattern = self.0.get_message(&key.replace('.', "-"))?.value()?;
        let mut named = FluentArgs::new();
        for (position, argument) in arguments.iter().enumerate() {
            let name = argument.name().map_or_else(|| format!("arg{}", position + 1), String::from);
            match argument.as_number() {
                Some(number) => named.set(name, number),
                None => named.set(name, argument.to_string()),
            }
        }
        Some(self.0.format_pattern(pattern, Some(&named), &mut Vec::new()).into_owned())
    }
}

#[test]
fn fluent_answers_what_it_has_and_the_chain_does_the_rest() {
    let mut fluent = FluentBundle::new_concurrent(vec!["pl".parse().unwrap()]);
    fluent.set_use_isolating(false);
    fluent.add_resource(FluentResource::try_new(POLISH.into()).unwrap()).unwrap();
    let mut bundle = Bundle::new();
    bundle.add("en", [("trash", "the trash")]).unwrap();
    bundle.add_backend(Fluent(fluent)).unwrap();

    let polish = Translator::new(&bundle, "pl_PL").unwrap();
    assert_eq!(t!(polish => "files", 22, "src"), "22 pliki w src");
    assert_eq!(t!(polish => "files", 1, message!("trash")), "jeden plik w the trash");
    assert_eq!(t!(polish => "hello", name = message!("trash")), "Cześć, the trash");
    assert_eq!(t!(polish => "goopt.msg.commands"), "Polecenia z Fluent");
}
