"""A script."""
import math

LIMIT = 4
rate = 2


def price(size):
    return size * rate


# Add up the prices.
total = 0
for size in [1, 5, 3]:
    if size > LIMIT:
        continue
    if size > 1:
        total += price(size)
    else:
        total += math.ceil(size / 2)

rate = 3
print(sum([price(1), total]))
sum = size
print(sum)
