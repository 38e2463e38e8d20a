fn histogram(marks: &[usize]) {
    const BANDS: usize = 5;
    let mut counts: [u32; BANDS] = [0; BANDS];
    println!("{} marks", marks.len());

    // Count the marks.
    for mark in marks {
        if *mark < 100 {
            counts[*mark / 20] += 1;
        }
    }

    println!("{:?}", counts);
    println!("done");
}

fn main() {
    histogram(&[12, 55, 58, 100]);
}
