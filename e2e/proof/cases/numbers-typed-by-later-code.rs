fn bill(bytes: u64) -> u64 {
    bytes / 1000
}

fn usage(sizes: &[u32], limit: u32) {
    println!("usage");
    println!("{} files", sizes.len());

    // Count the large files.
    let mut large = 0;
    let mut last = None;
    for size in sizes {
        if *size > limit {
            large += 2_000_000_000;
            last = Some(*size);
        }
    }

    println!("{} {:?}", bill(large), last);
    println!("done");
}

fn main() {
    usage(&[5, 50, 70], 9);
}
