from typing import Annotated

options = []


def option(flag):
    options.append(flag)
    return flag


def greet(names: Annotated[list, option("--name")], loud: Annotated[bool, option("--loud")]) -> int:
    print("greeting")
    print(len(names))

    # Greet each one.
    for name in names:
        if loud:
            print(name.upper())
        else:
            print(name)

    print("greeted")
    return len(names)


print(greet(["ann", "bo"], True), options)
