fn size(n: i32) -> String {
    let mut result = String::new();
    if n > 2 {
        result = "big".to_string();
    }
    result
}

fn points(n: i32) -> i32 {
    let result;
    if n > 2 {
        result = 10;
    } else if n > 1 {
        result = n * 2;
    } else {
        result = 0;
    }
    result
}

fn word(n: i32) -> &'static str {
    let mut result = "many";
    match n {
        0 => result = "none",
        1 => result = "one",
        _ => {}
    }
    result
}

fn climb(mut n: i32) -> i32 {
    let mut done = false;
    while !done {
        n += 2;
        if n > 5 {
            done = true;
        }
    }
    n
}

fn shown(n: i32) -> bool {
    let mut big = false;
    if n > 2 {
        big = true;
    }
    println!("{big}");
    big
}

fn total(n: i32) -> i32 {
    let mut sum = 1;
    if n > 2 {
        sum += 5;
        println!("{sum}");
        sum * 2
    } else {
        sum += n;
        println!("{sum}");
        sum * 2
    }
}

fn main() {
    for n in 0..5 {
        println!("{} {} {} {} {} {}", size(n), points(n), word(n), climb(n), shown(n), total(n));
    }
}
