def evens(numbers):
    kept = []
    label = "even"
    for number in numbers:
        if number % 2:
            continue
        square = number * number
        kept.append(square)
    return label, kept


def by_name(rows):
    ages = {}
    for name, age in rows:
        if age > 1:
            ages[name] = age
    return ages


def vowels(word):
    count = 0
    for letter in word:
        if letter in "aeiou":
            count += 1
    return count


def grouped(words):
    groups = {}
    for word in words:
        if word[0] not in groups:
            groups[word[0]] = []
        groups[word[0]].append(word)
    return groups


def shadowed(numbers):
    sum = 0
    for number in numbers:
        sum += number
    print(sum)


def tenths():
    total = 0
    for part in [1] * 10:
        total += part / 10
    return total


def partial(texts):
    numbers = []
    try:
        for text in texts:
            numbers.append(int(text))
    except ValueError:
        pass
    return numbers


def last_seen(numbers):
    doubled = []
    for number in numbers:
        doubled.append(number * 2)
    return doubled, number


def check(number):
    print("checked", number)
    return number > 1


def checks_all(numbers):
    found = False
    for number in numbers:
        if check(number):
            found = True
    return found


def all_filled(fields):
    for field in fields:
        if not field:
            return False
    return True


def announces(numbers):
    for number in numbers:
        if number > 2:
            print("large")
            break
    else:
        print("small")


def first_long(words):
    for word in words:
        if len(word) > 3:
            return word.upper()
    return None


def two_results(numbers):
    odd = []
    total = 0
    for number in numbers:
        total += number
        if number % 2 == 1:
            odd.append(number)
    return odd, total


print(evens([1, 2, 4]), by_name([("a", 1), ("b", 2)]), vowels("kettle"), grouped(["ab", "ac", "b"]))
print(shadowed([1, 2]), tenths(), partial(["1", "x"]), last_seen([1, 2]), checks_all([2, 3]))
print(all_filled(["a", ""]), announces([1]), announces([3]), first_long(["a", "kettle"]), two_results([1, 2, 3]))
