def show_scores(scores, best):
    print("scores")
    print(len(scores))

    # Print the table.
    for name, score in scores.items():
        if score == best:
            print(name, score, "*")
        else:
            print(name, score)

    print("end")
    return best


def quit_game():
    print("bye")


menu = [name for name, action in list(globals().items()) if callable(action)]
print(menu[-3:], show_scores({"ann": 3, "bo": 7}, 7))
