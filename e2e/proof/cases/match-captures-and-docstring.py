def play(commands, room):
    """Runs the player's commands."""
    print("you wake up")
    bag = []

    # Follow the commands.
    for command in commands:
        match command.split():
            case ["go", room]:
                print("walking")
            case ["take", *things]:
                bag.extend(things)
            case [verb, *_]:
                print("cannot", verb)

    print("you are in the", room)
    return bag


print(play(["take key lamp", "go hall", "sing"], "cell"), play.__doc__)
