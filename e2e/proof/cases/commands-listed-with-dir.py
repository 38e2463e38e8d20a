class Shell:
    stock = {"nails": 0, "glue": 4}

    def help(self):
        return [name for name in dir(self) if not name.startswith("__")]

    def report(self, low):
        print("stock")
        print(len(self.stock))

        # Print the shelves.
        for name, count in self.stock.items():
            if count < low:
                print(name, "is low")
            else:
                print(name, count)

        print("end")
        return low


print(Shell().report(2), Shell().help())
