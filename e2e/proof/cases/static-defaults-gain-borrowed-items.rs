fn defaults() -> Vec<&'static str> {
    vec!["id", "name"]
}

fn header(extra: &str) {
    let mut columns = defaults();
    println!("{} by default", columns.len());

    // Add the extra columns.
    for column in extra.split(',') {
        if !column.is_empty() {
            columns.push(column);
        }
    }

    println!("{}", columns.join("|"));
    println!("done");
}

fn main() {
    header(&String::from("price,,stock"));
}
