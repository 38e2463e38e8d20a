class Rules:
    def __init_subclass__(cls):
        cls.checks = [name for name, member in cls.__dict__.items() if callable(member)]


class Signup(Rules):
    minimum = 4

    def password(self, words):
        print("checking")
        print(len(words))

        # Report the short ones.
        for word in words:
            if len(word) < self.minimum:
                print(word, "is short")
            else:
                print(word, "will do")

        print("checked")
        return len(words)


print(Signup().password(["abc", "horse"]), Signup.checks)
