use jiff::civil::date;

use crate::say;

#[test]
fn regions_write_a_date_differently() {
    let shown = ["en-US", "en-GB", "de-CH", "fr-CA"].map(|tag| say!(tag, "%s", date(2026, 3, 4)));
    assert_eq!(shown, ["Mar 4, 2026", "4 Mar 2026", "04.03.2026", "4 mars 2026"]);
}

#[test]
fn the_raw_date_is_iso() {
    assert_eq!(say!("de", "%v", date(2026, 3, 4)), "2026-03-04");
}

#[test]
fn times_have_seconds_only_if_needed_and_moments_have_their_offset() {
    let local = date(2026, 3, 4).at(17, 5, 0, 0);
    let moment: jiff::Timestamp = "2026-03-04T17:05:09+01:00".parse().unwrap();
    assert_eq!(say!("de", "%s|%s", local, local.time()), "04.03.2026, 17:05|17:05");
    assert_eq!(say!("de", "%s", moment), "04.03.2026, 16:05:09 UTC");
    let zoned = "2026-03-04T11:05:09-05:00[-05:00]".parse::<jiff::ZonedDateTime>().unwrap();
    assert_eq!(say!("de", "%s", zoned), "04.03.2026, 11:05:09 UTC-05");
}

#[test]
fn a_named_date_is_localized_only_on_request() {
    let day: jiff::civil::Date = "2026-03-04".parse().unwrap();
    assert_eq!(say!("de", "{day:n} {day}", day = day), "04.03.2026 2026-03-04");
}
