fn count(sizes: &[u32], limit: u32) -> u32 {
    let mut count = 0;
    for size in sizes {
        if *size > 2 {
            if *size > limit {
                continue;
            }
            match *size % 3 {
                0 => continue,
                _ => {}
            }
        }
        count += 1;
    }
    count
}

fn first(names: Vec<String>, limit: usize) -> Option<String> {
    for name in names {
        if !name.is_empty() {
            if name.len() > limit {
                return Some(name);
            }
            if name.starts_with('x') {
                return Some(name);
            }
        }
    }
    None
}

fn main() {
    for limit in 0..8 {
        let names = vec![String::new(), "abc".to_string(), "xy".to_string()];
        println!("{} {:?}", count(&[1, 3, 4, 6, 7], limit), first(names, limit as usize));
    }
}
