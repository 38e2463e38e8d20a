fn die(message: &str) -> ! {
    panic!("{}", message)
}

fn port(text: &str, hints: &[&str]) -> u16 {
    println!("reading the port");
    let Ok(port) = text.parse::<u16>() else {
        // Explain the usage.
        for hint in hints {
            if !hint.is_empty() {
                println!("hint: {}", hint);
            }
        }
        die("no port");
    };
    println!("port {}", port);
    port
}

fn main() {
    port("80", &["use digits"]);
}
