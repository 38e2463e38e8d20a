def closing(n):
    state = "open"
    try:
        state = "done"
        return state
    finally:
        print(state)


def later(n, readers):
    value = 0
    readers.append(lambda: value)
    value = n
    return value


def plain(n):
    if n % 2 == 0:
        print("even")
    else:
        print("odd")
    fee = 1
    print(fee)
    fee = n * 2
    return fee


readers = []
print(closing(1), later(4, readers), readers[0](), plain(1), plain(2))
