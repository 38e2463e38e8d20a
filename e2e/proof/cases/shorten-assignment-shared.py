def total(prices):
    count = 0
    for price in prices:
        count = count + 1
    return count


def extended(items, more):
    items = items + more
    items = items * 2
    return items


shared = [1]
print(total(shared), extended(shared, [2]), shared)
