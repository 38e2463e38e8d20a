def grade(score):
    if score >= 90:
        mark = "A"
    elif 80 <= score < 90:
        mark = "B"
    elif score >= 70 and score <= 79:
        mark = "C"
    elif score < 70:
        mark = "F"
    print(mark)


def table(a, b):
    if a and b:
        print("both")
    elif a and not b:
        print("first")
    elif not a and b:
        print("second")
    elif not a and not b:
        print("neither")


def pair(guess, secret):
    if guess == secret:
        print("right")
    if guess != secret:
        print("wrong")


def changed(n):
    if n > 5:
        n -= 3
    if n <= 5:
        print("small", n)


def drained(items):
    if items:
        items.pop()
        if items:
            print("more")


def undefined_order(x):
    if x < 0:
        return "below"
    elif x >= 0:
        return "above"
    return float("nan")


for n in (0, 5, 6, 9, 69, 70, 79, 80, 89, 90):
    grade(n), pair(n, 5), changed(n), table(n > 6, n % 2), drained([1] * (n % 3))
    print(undefined_order(n - 6))
