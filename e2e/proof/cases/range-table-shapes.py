def letter_grade(score):
    if score >= 90:
        return "A"
    elif score >= 80:
        return "B"
    elif score >= 70:
        return "C"
    elif score >= 60:
        return "D"
    return "F"


def report(speed):
    if speed < 1:
        wind = "calm"
    elif speed < 12:
        wind = "light"
    elif speed < 39:
        wind = "fresh"
    elif speed < 75:
        wind = "gale"
    else:
        wind = "storm"
    print(wind.upper(), speed)


def tax(income):
    if income <= 100:
        return income * 0.1
    elif income <= 400:
        return 10 + (income - 100) * 0.2
    elif income <= 900:
        return 70 + (income - 400) * 0.3
    else:
        return 220 + (income - 900) * 0.45


def last_wins(points):
    badge = "none"
    if points > 10:
        badge = "tin"
    if points > 20:
        badge = "bronze"
    if points > 30:
        badge = "silver"
    if points > 70:
        badge = "gold"
    return badge + "!"


for number in (-1, 0, 1, 12, 60, 75, 89.5, 90, 100, 101, 400, 901, float("nan")):
    report(number)
    print(letter_grade(number), tax(number), last_wins(number))
