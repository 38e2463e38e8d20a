def make_actions(stock):
    def restock(amounts):
        print("restocking")
        print(len(amounts))

        # Add the amounts.
        for name, amount in amounts.items():
            if name in stock:
                stock[name] += amount
            else:
                stock[name] = amount

        print("restocked")
        return stock

    return locals()


actions = make_actions({"tea": 1})
print(sorted(actions), actions["restock"]({"tea": 2, "jam": 1}))
