fn is_small(n: u8) -> bool {
    if n > 9 {
        return false;
    }
    true
}

fn count(flags: &[bool]) -> usize {
    let mut total = 0;
    for flag in flags {
        let is_off = if !flag { true } else { false };
        let mut is_first = false;
        if total == 0 {
            is_first = true;
        }
        if !flag {
            total += 1;
        } else {
            total += 2;
        }
        if is_off == true && is_first {
            total += 4;
        }
    }
    total
}

fn main() {
    println!("{} {} {}", is_small(9), is_small(10), count(&[false, true]));
}
