fn apply(sign: char, a: i32, b: i32) -> i32 {
    if sign == '+' {
        a + b
    } else if sign == '-' || sign == '_' {
        let gap = a - b;
        gap.abs()
    } else if sign == '*' {
        a * b
    } else {
        0
    }
}

fn obey(word: &str, stack: &mut Vec<i32>) {
    if word == "push" {
        stack.push(1);
    } else if word == "pop" {
        stack.pop();
    } else if word == "clear" {
        stack.clear();
    } else if word == "stop" {
        return;
    }
    println!("{:?}", stack);
}

fn main() {
    println!("{} {}", apply('_', 1, 4), apply('?', 1, 1));
    for word in ["push", "pop", "stop", "other"] {
        obey(word, &mut vec![3]);
    }
}
