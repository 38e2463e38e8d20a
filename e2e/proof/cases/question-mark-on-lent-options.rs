use std::cell::RefCell;
use std::rc::Rc;

fn shared_length(name: Rc<Option<String>>) -> Option<usize> {
    let text = match name.as_ref() {
        Some(text) => text,
        None => return None,
    };
    Some(text.len())
}

fn cached_length(cache: &mut RefCell<Option<String>>) -> Option<usize> {
    let text = match cache.get_mut() {
        Some(text) => text,
        None => return None,
    };
    Some(text.len())
}

fn first_length(line: &str) -> Option<usize> {
    let word = match line.split(' ').next() {
        Some(word) => word,
        None => return None,
    };
    Some(word.len())
}

fn main() {
    println!("{:?}", shared_length(Rc::new(Some("fig".to_string()))));
    println!("{:?}", cached_length(&mut RefCell::new(None)));
    println!("{:?}", first_length("ripe fig"));
}
