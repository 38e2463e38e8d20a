class Marks:
    def summary(scores, passing):
        print("marking")
        print(len(scores))

        # Print the results.
        for score in scores:
            if score >= passing:
                print(score, "pass")
            else:
                print(score, "fail")

        print("marked")
        return max(scores)


class Register:
    pupils = ["Ann", "Bo", "Cy"]


print(Marks.summary([40, 75, 62], 50))
print(Register.pupils)
