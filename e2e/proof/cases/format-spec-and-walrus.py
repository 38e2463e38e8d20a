def print_table(rows, width, places):
    print("table")
    print(len(rows))

    # Print the rows.
    for name, values in rows:
        if (worst := min(values)) < 0:
            print(f"{name:>{width}} {worst=}")
        else:
            print(f"{name:>{width}} {sum(values):.{places}f}")

    print("end")
    return width


def main():
    print(print_table([("rent", [1.5, 2]), ("food", [3, -1])], 8, 1))


main()
