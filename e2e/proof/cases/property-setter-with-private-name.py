class Thermostat:
    def __init__(self):
        self.__targets = []

    @property
    def targets(self):
        return self.__targets

    @targets.setter
    def targets(self, values):
        print("setting")
        self.__targets = []

        # Keep the values in range.
        for value in values:
            if value > 28:
                self.__targets.append(28)
            else:
                self.__targets.append(value)

        print("set, at most", 28)
        print(len(values))

    @targets.deleter
    def targets(self):
        self.__targets = []


room = Thermostat()
room.targets = [19, 35]
print(room.targets)
