def problems(form):
    errors = []
    if "name" not in form:
        errors.append("name is required")
    if "email" not in form:
        errors.append("email is required")
    if "phone" not in form:
        errors.append("phone is required")
    print(errors)


def first_gap(name, street, town):
    if not name.strip():
        return "Tell us who you are"
    if not street.strip():
        return "Which street is it"
    if not town.strip():
        return "Name the town"
    return None


def chained(a, b, c):
    if a > 1:
        b = c = 0
    if b > 1:
        b = c = 0
    if c > 1:
        b = c = 0
    return a, b, c


def until_banned(lines):
    for line in lines:
        if "spam" in line:
            break
        if "scam" in line:
            break
        if "sham" in line:
            break
        print(line)


problems({"email": 1})
print(first_gap("a", " ", None), first_gap("a", "b", "c"), chained(0, 2, 3))
until_banned(["fine", "a scam", "late"])
