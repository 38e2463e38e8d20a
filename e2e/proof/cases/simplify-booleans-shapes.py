def is_leap(year):
    if year % 4 == 0:
        if year % 100 == 0:
            if year % 400 == 0:
                return True
            else:
                return False
        else:
            return True
    else:
        return False


def has_any(items):
    if items:
        return True
    return False


def is_named(user):
    if not user:
        return False
    return len(user) > 1


def default_survives(text):
    try:
        ok = False
        if int(text) > 1:
            ok = True
    except ValueError:
        pass
    return ok


def is_refused(answer=None):
    return answer == False


def describe(items):
    if not items:
        word = "empty"
    else:
        word = "full"
    return word


print([is_leap(year) for year in (1900, 2000, 2023, 2024)], has_any([0]), has_any(""), is_named(""))
print(default_survives("x"), is_refused(), describe([]))
