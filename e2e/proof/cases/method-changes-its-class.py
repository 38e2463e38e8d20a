class Closed:
    def describe(self):
        return "closed"


class Open:
    def __init__(self):
        self.items = [("tea", 3), ("cake", 0)]

    def close(self, till):
        print("closing")
        self.__class__ = Closed

        # Count the takings.
        for name, price in self.items:
            if price:
                till.append(price)
            else:
                print(name, "was free")

        print(self.describe())
        return sum(till)


print(Open().close([]))
