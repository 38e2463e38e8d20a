def celsius(value, unit):
    if unit == "C":
        result = value
    elif unit == "K":
        result = value - 273
    elif unit == "celsius":
        result = value
    else:
        return None
    return round(result)


def overlapping(n):
    if n > 9:
        print("a")
    elif n > 5:
        print("b")
    elif n > 1:
        print("a")


def grade(score):
    letter = "?"
    if score >= 90:
        letter = "A"

    if 80 <= score < 90:
        letter = "B"
    if score < 80:
        letter = "C"
    return letter


def stepping(state):
    if state == 1:
        state = 2
    if state == 2:
        state = 3
    if state == 3:
        print("three")


def leaves(member, total):
    if member:
        if total > 5:
            print("free")
        else:
            print("pay")
    else:
        print("pay")


def best(times, driver, seconds):
    if driver in times:
        if seconds < times[driver]:
            times[driver] = seconds
    else:
        times[driver] = seconds
    return times


def followed(member, total):
    if member:
        if total > 5:
            return "free"
        else:
            return "pay"
    return "pay"


print([celsius(300, unit) for unit in ("C", "K", "celsius", "F")])
for n in (0, 1, 2, 7, 85, 95, float("nan")):
    print(overlapping(n), grade(n), stepping(n), leaves(n, n), followed(n, n), best({"a": 5}, "a", n), best({}, "a", n))
