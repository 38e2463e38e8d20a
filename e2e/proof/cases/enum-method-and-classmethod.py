from enum import Enum


class Size(Enum):
    SMALL = 1
    LARGE = 3

    @classmethod
    def parse(cls, words):
        sizes = []
        print("parsing")

        # Look up the words.
        for word in words:
            if word.upper() in cls.__members__:
                sizes.append(cls[word.upper()])
            else:
                print("unknown", word)

        print("parsed")
        return sizes


print(Size.parse(["small", "huge"]), list(Size))
