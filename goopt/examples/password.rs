//! A secret that comes from a variable, or else from a prompt without echo.
//!
//! ```sh
//! cargo run --example password -- ada
//! LOGIN_PASSWORD='correct horse' cargo run --example password -- ada
//! cargo run --example password -- ada --password=refused
//! ```

use goopt::Args;

/// Asks for a password and tells its length
#[derive(Args)]
struct Login {
    /// Who logs in
    #[goopt(pos = 0)]
    user: String,
    /// Their password
    #[goopt(secure, env = "LOGIN_PASSWORD", prompt = "Password", validators(minlength(8)))]
    password: String,
}

fn main() {
    let login = Login::parse();
    println!("The password of {:?} has {} characters.", login.user, login.password.chars().count());
}
