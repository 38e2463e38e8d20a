import inspect


def run_elsewhere(job, *args):
    scope = {}
    exec(inspect.getsource(job), scope)
    return scope[job.__name__](*args)


def heavy_parcels(weights):
    print("weighing")
    heavy = []

    # Sort the parcels.
    for weight in weights:
        if weight > 30:
            heavy.append(weight - 30)
        elif weight < 30:
            print(weight, "is light")

    print("weighed")
    return heavy


print(run_elsewhere(heavy_parcels, [12, 45, 31]))
