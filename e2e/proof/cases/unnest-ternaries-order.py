def see(value):
    print("saw", value)
    return value


def band(age):
    return (
        ("senior" if see(age) > 64 else "adult")
        if see(age) > 17
        else "teen" if see(age) > 12 else "child"
    )


def sign(number):
    word = ("small" if number < 1 else "large") if number > 0 else "not positive"
    return word


for value in (3, 15, 30, 70, float("nan")):
    print(band(value), sign(value))
