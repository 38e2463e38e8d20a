from datetime import date


class Booking:
    nights = [1, 2, 0]

    def date(self, start: date | None, label: str) -> int:
        print(label)
        print(len(self.nights))

        # Print the stays.
        for count in self.nights:
            if start and count:
                print(start.isoformat(), count)
            else:
                print("no stay")

        print("listed")
        return sum(self.nights)


print(Booking().date(date(2024, 5, 1), "May"))
