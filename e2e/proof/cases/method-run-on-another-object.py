class Invoice:
    def __init__(self, lines):
        self.lines = lines

    def render(self, currency):
        print("invoice")
        print(len(self.lines))

        # Print the lines.
        for name, price in self.lines:
            if price:
                print(name, price, currency)
            else:
                print(name, "free")

        print("thank you")
        return len(self.lines)


class Quote:
    lines = [("paint", 30), ("advice", 0)]

    def render(self):
        return Invoice.render(self, "EUR")


print(Quote().render())
