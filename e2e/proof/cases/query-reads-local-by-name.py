import re
import sys


class Table:
    def __init__(self, rows):
        self.rows = rows

    def query(self, text):
        known = sys._getframe(1).f_locals
        test = re.sub(r"@(\w+)", lambda found: repr(known[found[1]]), text)
        return [row for row in self.rows if eval(test, {}, row)]


def dear_items(table, limit):
    print("searching")
    print(len(table.rows))

    # Print the dear items.
    for row in table.query("price > @limit"):
        if row["stock"]:
            print(row["name"])
        else:
            print(row["name"], "(sold out)")

    print("searched")
    return limit


print(dear_items(Table([{"name": "desk", "price": 90, "stock": 0}]), 50))
