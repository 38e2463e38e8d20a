from contextlib import suppress


def see(value):
    print("saw", value)
    return value


def menu(keys):
    running = True
    total = 0
    while running:
        key = keys.pop()
        if key == "q":
            print("bye")
            running = False
        else:
            total += 1
    return total


def menu_with_tail(keys):
    done = False
    while not done:
        if keys.pop() == "q":
            done = True
        print("turn")


def ask(answers):
    valid = False
    while valid == False:
        try:
            age = int(answers.pop())
            valid = True
        except ValueError:
            print("again")
    return age


def ask_and_show(answers):
    valid = False
    while not valid:
        try:
            text = answers.pop()
            valid = True
            print(int(text))
        except ValueError:
            print("again")


def sign_up(name, age):
    ok = True
    message = ""
    if name == "":
        ok = False
        message = "no name"
    if ok:
        if age < 18:
            ok = False
            message = "too young"
    if ok:
        see(name)
        message = "welcome"
    return message


def check(name, age):
    error = None
    if not name:
        error = "no name"
    if error is None and age < 18:
        error = f"only {age}"
    if error is None and see(age) > 99:
        error = "too old"
    if error is not None:
        raise ValueError(error)
    return name


def every_check_is_seen(name, age):
    valid = True
    if see(name) == "":
        valid = False
    if see(age) < 18:
        valid = False
    return valid


def steps(name, age):
    ok = see(name)
    if ok:
        ok = see(age > 5)
    if ok:
        ok = see(age - 30)
    return ok


def strong(word):
    valid = True
    if len(word) < 3:
        valid = False
    if word == "secret":
        valid = False
    return valid


def position(items, wanted):
    found = False
    i = 0
    while i < len(items) and not found:
        if items[i] == wanted:
            found = True
        i += 1
    return i


def report(level):
    state = 0
    if level > 80:
        state = 1
    elif level < 20:
        state = 2
    if state == 1:
        print("high")
        print("open the valve")
    elif state == 2:
        print("low")
    else:
        print("fine")
    print("done")


def grade(score):
    result = "none"
    if score >= 0:
        if score > 50:
            result = see("pass")
        elif score > 40:
            result = "resit"
    return result


def last_wins(items):
    result = None
    for item in items:
        if item > 1:
            result = item
    return result


def first_wins(items):
    result = None
    for item in items:
        if item > 1:
            result = item
            break
    return result


def parse(text):
    result = -1
    with suppress(ValueError):
        if text:
            result = int(text)
    return result


def cleaned_up(text):
    result = 0
    try:
        if text:
            result = int(text)
    finally:
        print(result)
    return result


print(menu(["q", "a", "b"]), menu_with_tail(["q", "a"]), ask(["4", "x"]), ask_and_show(["4", "x"]))
for name in ("", "Ada"):
    for age in (3, 30, 130):
        print(steps(name, age), sign_up(name, age), every_check_is_seen(name, age))
        try:
            print(check(name, age))
        except ValueError as error:
            print(error)
for n in (-1, 10, 45, 90):
    print(report(n), grade(n), position([10, 45], n), last_wins([n, 5]), first_wins([n, 5]))
print([(strong(word), parse(word)) for word in ("", "12", "secret", "other")], cleaned_up("7"))
