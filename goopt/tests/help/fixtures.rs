//! A program that uses all that help can show, and ways to ask it for help.

use goopt::i18n::Bundle;
use goopt::{Command, Flag, Parser, validate};

pub const STYLES: [&str; 5] = ["auto", "flat", "grouped", "compact", "tree"];

/// The keys of [`shop`], with a text in English, Japanese, Arabic and Hebrew.
const TEXTS: [[&str; 5]; 11] = [
    ["shop", "Runs a small shop", "小さな店を運営します", "يدير متجرًا صغيرًا", "מנהל חנות קטנה"],
    ["verbose", "Print more detail", "詳しく表示します", "يعرض تفاصيل أكثر", "הצג פרטים נוספים"],
    [
        "output",
        "Write the report to this file\n\nA file that is there already is replaced without a \
         question, unless it is under /var/lib/shop.",
        "集計した結果をこのファイルに書き込みます。ファイルがすでにある場合は確認せずに上書きします。\
         \n\n/var/lib/shopの下では--verboseを指定してください。",
        "يكتب التقرير في هذا الملف\n\nيُستبدل الملف الموجود بلا سؤال، إلا إذا كان في /var/lib/shop \
         أو استُخدم --verbose.",
        "כתוב את הדוח לקובץ\n\nקובץ קיים מוחלף בלי שאלה, אלא אם הוא ב-/var/lib/shop או שניתן \
         --verbose.",
    ],
    ["output.name", "output", "出力", "الناتج", "פלט"],
    ["limit", "Most TCP connections", "TCP接続の上限", "أقصى اتصالات TCP", "חיבורי TCP במקביל"],
    ["list", "List the stock", "在庫を一覧します", "يعرض المخزون", "הצג את המלאי"],
    ["count", "Count an item", "品目を数えます", "يعدّ صنفًا", "ספור פריט"],
    ["item", "The item", "品目", "الصنف", "הפריט"],
    ["server", "Manage the server", "サーバーを管理します", "يدير الخادم", "נהל את השרת"],
    ["port", "Port to listen on", "待ち受けるポート", "منفذ الاستماع", "יציאה להאזנה"],
    ["start", "Start the server", "サーバーを起動します", "يشغّل الخادم", "הפעל את השרת"],
];

pub fn texts() -> Bundle {
    let mut bundle = Bundle::new();
    for (column, tag) in ["en", "ja", "ar", "he"].into_iter().enumerate() {
        bundle.add(tag, TEXTS.map(|row| (row[0], row[column + 1]))).unwrap();
    }
    bundle
}

pub fn shop_command() -> Command {
    let port = Flag::value::<u16>("port").short('p').default("18080").validator(validate::port());
    let server = Command::new("server")
        .desckey("server")
        .flag(port.desckey("port"))
        .command(Command::new("start").desckey("start"))
        .command(Command::new("stop"))
        .command_required();
    let item = Flag::value::<String>("item").pos(0).required().desckey("item");
    Command::new("shop")
        .version("1.2.3")
        .desckey("shop")
        .flag(Flag::switch("verbose").short('v').desckey("verbose"))
        .flag(Flag::value::<String>("output").short('o').desckey("output").namekey("output.name"))
        .flag(Flag::value::<u32>("limit").default("10000").env("SHOP_LIMIT").desckey("limit"))
        .command(Command::new("list").desckey("list"))
        .command(server)
        .command(Command::new("count").desckey("count").flag(item))
}

/// The shop, with only these variables set.
pub fn shop(variables: &[(&str, &str)]) -> Parser {
    Parser::new(shop_command()).user_bundle(texts()).environment(variables.iter().copied())
}

/// A parser that no variable of the test's own process reaches.
pub fn parser(root: Command) -> Parser {
    Parser::new(root).environment([("COLUMNS", "100")])
}

/// What a line that asks for help gives.
#[track_caller]
pub fn help<T: 'static>(parser: &Parser<T>, line: &str) -> String {
    let Err(stop) = parser.try_parse_str(line) else { panic!("`{line}` gave no help") };
    assert_eq!(stop.exit_code(), 0, "{stop}");
    format!("{}\n", stop.to_string().trim_end())
}

/// Compares with a text that starts on the line after its opening quote.
#[track_caller]
pub fn check(actual: &str, expected: &str) {
    let expected = expected.strip_prefix('\n').unwrap_or(expected);
    assert!(actual == expected, "expected:\n{expected}\nbut got:\n{actual}");
}

/// Feeds `input` to another program, and gives its output and its warnings.
pub fn run(program: &str, arguments: &[&str], input: &str) -> (String, String) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("input");
    std::fs::write(&file, input).unwrap();
    let output = std::process::Command::new(program).args(arguments).arg(file).output().unwrap();
    assert!(output.status.success(), "{program} failed: {output:?}");
    (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}
