from typing import get_overloads, overload


def checked(function):
    return function


@overload
def fee(amount: int) -> int: ...
@overload
def fee(amount: list) -> int: ...
@checked
def fee(amount):
    amounts = amount if isinstance(amount, list) else [amount]
    total = 0

    # Add the fees.
    for value in amounts:
        if value > 250:
            total += value // 10 if value > 250 else 0
        else:
            print(value, "is under", 250)

    print("added")
    return total


print(fee(300), fee([20, 900]), len(get_overloads(fee)))
