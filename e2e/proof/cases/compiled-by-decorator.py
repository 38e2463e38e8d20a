import types


def njit(function):
    # Like a compiler, it knows no other function of the module.
    return types.FunctionType(function.__code__, {"__builtins__": __builtins__})


fast = njit


@fast
def smooth(samples):
    total = 0
    print("smoothing")

    # Add the clipped samples.
    for sample in samples:
        if sample > 255:
            total += 255
        elif sample < 0:
            total -= sample % 255
        else:
            total += sample

    print("smoothed")
    return total / len(samples)


print(smooth([10, 300, -7]))
