class Board:
    def layout(self, size):
        cells = []
        print("laying out")

        # Colour the cells.
        for index in range(size):
            if index % 2:
                cells.append("black")
            else:
                cells.append("white")

        print("laid out")
        return cells

    STANDARD = layout(None, 4)


print(Board.STANDARD)
print(Board().layout(2))
