use std::process;

fn port(text: &str, hints: &[&str]) -> u16 {
    println!("reading the port");
    let port = match text.parse::<u16>() {
        Ok(port) => port,
        Err(_) => {
            // Explain the usage.
            for hint in hints {
                if !hint.is_empty() {
                    println!("hint: {}", hint);
                }
            }
            process::exit(0);
        }
    };
    println!("port {}", port);
    port
}

fn main() {
    port("80", &[]);
    port("eighty", &["use digits"]);
}
