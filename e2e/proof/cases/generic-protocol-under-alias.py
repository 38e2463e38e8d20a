import typing
from typing import Protocol as Shape, runtime_checkable

T = typing.TypeVar("T")


@runtime_checkable
class Exporter(Shape[T]):
    def export(self, rows):
        print("exporting")
        print(len(rows))

        # Write the rows.
        for row in rows:
            if row:
                print(type(self).__name__, row)
            else:
                print("(empty)")

        print("exported")
        return len(rows)


class Csv(Exporter):
    pass


class Null:
    def export(self, rows):
        return 0


print(Csv().export(["a", ""]), isinstance(Null(), Exporter))
