//! A chain of commands, each inside a transaction that hooks open and close.
//!
//! ```sh
//! cargo run --example hooks -- deposit 50 withdraw 20
//! cargo run --example hooks -- --balance 10 withdraw 20 deposit 5
//! ```

#![expect(dead_code, reason = "the callbacks read their values by name")]

use goopt::{Args, Call, Commands, Execution, Outcome};

/// Moves money in and out of an account
#[derive(Args)]
struct Bank {
    /// The opening balance
    #[goopt(default = 0)]
    balance: u32,
    #[goopt(command)]
    moves: Vec<Move>,
}

#[derive(Commands)]
enum Move {
    /// Pay in
    #[goopt(run = deposit)]
    Deposit(Amount),
    /// Pay out
    #[goopt(run = withdraw)]
    Withdraw(Amount),
}

#[derive(Args)]
struct Amount {
    /// How much
    #[goopt(pos = 0)]
    amount: u32,
}

/// The committed balance, handed from one command to the next.
struct Balance(i64);

/// The balance while a command works on it.
struct Transaction(i64);

fn amount(call: &Call<'_>) -> i64 {
    call.get::<u32>("amount").map_or(0, i64::from)
}

fn deposit(call: &Call<'_>) -> Outcome {
    call.with(|open: &mut Transaction| open.0 += amount(call));
    Ok(())
}

fn withdraw(call: &Call<'_>) -> Outcome {
    call.with(|open: &mut Transaction| {
        open.0 -= amount(call);
        if open.0 < 0 { Err("the account would be overdrawn".into()) } else { Ok(()) }
    })
    .ok_or("no transaction is open")?
}

fn main() {
    Bank::parser()
        .pre_hook(|call| {
            let opening = call.config::<Bank>().map_or(0, |bank| bank.balance.into());
            let balance = call.with(|balance: &mut Balance| balance.0).unwrap_or(opening);
            call.insert(Transaction(balance));
            Ok(())
        })
        .post_hook(|call, error| {
            match call.take::<Transaction>().filter(|_| error.is_none()) {
                Some(Transaction(balance)) => {
                    println!("{}: committed, balance {balance}", call.command().name());
                    call.insert(Balance(balance));
                }
                None => println!("{}: rolled back", call.command().name()),
            }
            Ok(())
        })
        .keep_going(true)
        .execution(Execution::AfterParse)
        .parse();
}
