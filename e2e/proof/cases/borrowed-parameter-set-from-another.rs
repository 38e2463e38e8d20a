fn print_changes(first: &str, log: &str) {
    let mut previous: &str = first;
    println!("changes");
    println!("from {}", previous);

    // Print each change.
    for line in log.lines() {
        if line != previous {
            println!("{} -> {}", previous, line);
        }
        previous = line;
    }

    println!("end");
    println!("{} bytes", log.len());
}

fn main() {
    print_changes("idle", &String::from("idle\nbusy\nbusy\ndone"));
}
