use std::sync::OnceLock;

static LIMIT: OnceLock<Result<u32, String>> = OnceLock::new();

fn load() -> Result<u32, String> {
    "12".parse::<u32>().map_err(|error| error.to_string())
}

fn allowed(count: u32) -> Result<bool, String> {
    let limit = match LIMIT.get_or_init(load) {
        Ok(limit) => limit,
        Err(error) => return Err(error.into()),
    };
    Ok(count <= *limit)
}

fn seat(seats: &[Option<u32>], wanted: usize) -> Option<u32> {
    let holder = if let Some(Some(holder)) = seats.get(wanted) { holder } else { return None };
    Some(holder + 1)
}

fn main() {
    println!("{:?} {:?}", allowed(3), seat(&[None, Some(4)], 1));
}
