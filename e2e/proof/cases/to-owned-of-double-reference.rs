fn shout(words: &[&str], times: usize) {
    println!("{} words", words.len());
    for word in words.iter() {
        let text = word.to_owned();
        println!("next");

        // Repeat the word.
        for turn in 0..times {
            if turn % 2 == 0 {
                println!("{}", text.clone().to_uppercase());
            }
        }

        println!("{}", text);
    }
}

fn main() {
    shout(&["fig", "plum"], 3);
}
