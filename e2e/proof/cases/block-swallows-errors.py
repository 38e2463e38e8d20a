class SafeBlock:
    def __enter__(self):
        return self

    def __exit__(self, kind, error, trace):
        return kind is ValueError


safe_block = SafeBlock()


def count_votes(ballots):
    votes = 0
    print("counting")
    with safe_block:
        print("open")
        print(len(ballots))

        # Add the ballots.
        for ballot in ballots:
            if ballot:
                votes += int(ballot)
            else:
                print("blank")

        print("all read")
    return votes


print(count_votes(["1", "", "1", "spoilt"]))
