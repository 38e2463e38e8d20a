from enum import Enum


class Light(Enum):
    RED = 1
    AMBER = 2
    GREEN = 3
    OFF = 4


def day_name(day: int):
    if day == 1:
        return "Monday"
    # The quiet one.
    if day == 2:
        return "Tuesday"
    if day == 3:
        return "Wednesday"  # half way
    if day in (6, 7):
        return "Weekend"
    raise ValueError(day)


def ticket(kind, count):
    price = 10
    if kind == "child":
        price = 4
    if kind == "student":
        price = 6
    if kind == "senior":
        price = 5
    if kind == "infant":
        price = 0
    return price * count


def style(level):
    if level == "debug":
        colour = "grey"
        width = 1
    elif level == "info":
        colour = "blue"
        width = 1
    elif level == "warning":
        colour = "orange"
        width = 2
    elif level == "error":
        colour = "red"
        width = 3
    else:
        colour = "black"
        width = 0
    return f"{colour} {width}"


def step(direction):
    if direction == "north":
        return 0, 1
    elif direction == "south":
        return 0, -1
    elif direction == "east":
        return 1, 0
    elif direction == "west":
        return -1, 0
    else:
        return 0, 0


def announce(light):
    if light == Light.RED:
        print("Stop now")
    elif light == Light.AMBER:
        print("Get ready")
    elif light == Light.GREEN:
        print("Go ahead")
    elif light == Light.OFF:
        print("Take care")


def to_metres(length, unit):
    match unit:
        case "km":
            return length * 1000
        case "cm":
            return length * 0.01
        case "mm":
            return length * 0.001
        case "mile":
            return length * 1609.344
        case _:
            return length


def kit(sport):
    if sport == "tennis":
        return ["racket"]
    elif sport == "golf":
        return ["clubs"]
    elif sport == "polo":
        return ["horse"]
    elif sport == "chess":
        return ["clock"]
    return []


def first_wins(code):
    if code == 1:
        return "one"
    elif code == 2:
        return "two"
    elif code == 1.0:
        return "again"
    elif code == 3:
        return "three"
    return "none"


def size_of(shape):
    if shape == "dot":
        return 0
    elif shape == "line":
        return 1
    elif shape == "plane":
        return 2
    elif shape == "cube":
        return 3
    return -1


for day in range(9):
    try:
        print(day_name(day))
    except ValueError as error:
        print("no day", error)
for word in ("child", "infant", "info", "error", "west", "km", "mm", "", None):
    print(ticket(word, 2), style(word), step(word), to_metres(3, word))
for light in (*Light, None):
    announce(light)
kit("golf").append("balls")
print(kit("golf"), first_wins(1), size_of(["dot"]), size_of("cube"))
