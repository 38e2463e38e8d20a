from contextlib import contextmanager


class Till:
    @contextmanager
    def open(self):
        try:
            yield self
        except KeyError as error:
            print("unknown", error)


def ring_up(till, items, prices):
    total = 0
    print("hello")
    with till.open():
        print("scanning")
        print(len(items))

        # Add the prices.
        for item in items:
            if item:
                total += prices[item]
            else:
                print("nothing")

        print("scanned")
    return total


print(ring_up(Till(), ["tea", "", "gold"], {"tea": 3}))
