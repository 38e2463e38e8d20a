struct Pet {
    name: String,
    age: u32,
}

fn total(marks: &[i32]) -> i32 {
    let mut sum = 0;
    for i in 0..marks.len() {
        sum += marks[i];
    }
    sum
}

fn has_old(pets: &Vec<Pet>) -> bool {
    for i in 0..pets.len() {
        if pets[i].age > 9 {
            return true;
        }
    }
    false
}

fn rename(pets: &mut Vec<Pet>) {
    for i in 0..pets.len() {
        pets[i].name.push('!');
    }
}

fn show(marks: Vec<i32>) {
    for i in 0..marks.len() {
        let mark = marks[i];
        println!("{i} {mark}");
    }
}

fn old_names(pets: &[Pet]) -> Vec<String> {
    let mut names = Vec::new();
    for pet in pets {
        if pet.age > 9 {
            names.push(pet.name.clone());
        }
    }
    names.sort();
    names
}

fn years(pets: &[Pet]) -> u32 {
    let mut total: u32 = 0;
    for pet in pets.iter() {
        total += pet.age;
    }
    total * 2
}

fn main() {
    let mut pets = vec![Pet { name: "a".to_string(), age: 10 }];
    rename(&mut pets);
    show(vec![4]);
    println!("{:?} {}", old_names(&pets), years(&pets));
    println!("{} {} {}", total(&[1, 2]), has_old(&pets), pets[0].name);
}
