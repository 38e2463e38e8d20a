def tally(words):
    seen = 0
    total = 0
    for word in words:
        seen = seen + 1
        if not word:
            pass
        else:
            total += len(word)
            total = total
        continue
    result = total * 2
    return result


def nothing(n):
    return
    yield n


def validated(text):
    try:
        number = int(text)
    except ValueError:
        return False
    return True


def shared(items):
    alias = items
    alias += [1]


def last(items):
    found = "none"
    for item in items:
        found = item
    return found


def captured(n):
    step = 0
    read = lambda: step
    first = read()
    step = n
    return first, read()


def listed(n):
    double = n * 2
    return sorted(locals())


numbers = []
shared(numbers)
print(tally(["a", "", "bc"]), list(nothing(1)), validated("x"), validated("1"), numbers, last([]), captured(2), listed(1))
