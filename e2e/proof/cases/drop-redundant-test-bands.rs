fn band(n: i32) {
    if n < 10 {
        println!("low");
    } else if n >= 10 && n < 20 {
        println!("middle");
    } else if n >= 20 {
        println!("high");
    }
}

fn shadowed(n: i32, other: Option<i32>) {
    if n > 0 {
        match other {
            Some(n) => {
                if n > 0 {
                    println!("positive");
                }
            }
            None => println!("none"),
        }
    }
}

fn cleared(mut text: String) {
    if text == "a" {
        text.clear();
        if text == "a" {
            println!("still");
        }
    }
}

fn main() {
    for n in [1, 10, 20] {
        band(n);
        shadowed(n, Some(n - 10));
    }
    cleared(String::from("a"));
}
