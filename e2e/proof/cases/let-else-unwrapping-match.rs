fn sum(words: &[&str]) -> i32 {
    let mut total = 0;
    for word in words {
        let number = match word.parse::<i32>() {
            Ok(n) => n,
            Err(_) => continue,
        };
        total += number;
    }
    total
}

fn first(all: &[i32]) -> i32 {
    let head = match all.first() {
        None => {
            println!("empty");
            return 0;
        }
        Some(value) => value,
    };
    head * 2
}

fn reported(word: &str) -> i32 {
    let number = match word.parse::<i32>() {
        Ok(n) => n,
        Err(error) => {
            println!("{error}");
            return 0;
        }
    };
    number
}

fn main() {
    println!("{} {} {} {}", sum(&["1", "x", "2"]), first(&[]), first(&[4]), reported("x"));
}
