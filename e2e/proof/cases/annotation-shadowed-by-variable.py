list = ["milk", "", "eggs"]


def shop(budget: int) -> int:
    basket: list[str] = [item for item in list]
    print("shopping")

    # Print the basket.
    for item in basket:
        if item:
            print(item, budget)
        else:
            print("(blank)")

    print("done")
    return len(basket)


print(shop(20))
print(list)
