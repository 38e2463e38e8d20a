struct Loud(u32);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn open(n: u32) -> Result<Loud, Loud> {
    if n > 1 { Ok(Loud(n)) } else { Err(Loud(n)) }
}

fn held(n: u32) -> u32 {
    match open(n) {
        Ok(loud) => {
            let twice = loud.0 * 2;
            println!("got {}", twice);
            twice + 1
        }
        Err(_) => {
            println!("failed");
            0
        }
    }
}

fn width(line: &str) -> usize {
    match line.split_once('=') {
        Some((key, value)) => {
            let key = key.trim();
            let value = value.trim();
            key.len() + value.len()
        }
        None => 0,
    }
}

fn main() {
    println!("{} {} {} {}", held(1), held(2), width("a = bc"), width("a"));
}
