import inspect


def caller():
    return inspect.stack()[2].function


def log(message):
    print(caller(), message)


def ship(orders, carrier):
    print("shipping")
    print(len(orders))

    # Send the orders.
    for order in orders:
        if order > 0:
            log(f"{order} by {carrier}")
        else:
            log("skipped")

    print("shipped")
    return len(orders)


print(ship([7, 0], "post"))
