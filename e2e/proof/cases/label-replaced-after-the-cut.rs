fn greet(name: &str, hours: &[u32]) {
    let mut title = "guest";
    println!("{} visits", hours.len());

    // Print the visits.
    for hour in hours {
        if *hour > 12 {
            println!("{} came late", title);
        } else {
            println!("{} came early", title);
        }
    }

    if !name.is_empty() {
        title = name;
    }
    println!("bye, {}", title);
}

fn main() {
    greet(&String::from("Ada"), &[9, 15]);
}
