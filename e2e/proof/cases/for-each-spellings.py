def counted(names):
    out = []
    i = 0
    while i < len(names):
        print(names[i])
        out.append(names[i] * 2)
        i += 1
    return out


def numbered():
    tasks = ["wash", "dry"]
    count = len(tasks)
    for i in range(0, count):
        task = tasks[i]
        print(i + 1, task)


def keyed():
    prices = {"tea": 2, "bun": 3}
    for name in prices.keys():
        print(name, prices[name])
    for name in prices:
        print(prices[name])


def grows():
    jobs = [3, 1]
    for i in range(len(jobs)):
        if jobs[i] > 2:
            jobs.append(0)
        print(jobs[i])


def grows_by_alias():
    jobs = [3, 1]
    queue = jobs
    for i in range(len(jobs)):
        if jobs[i] > 2:
            queue.append(0)
        print(jobs[i])


def doubles():
    marks = [1, 2]
    for i in range(len(marks)):
        marks[i] *= 2
        print(marks[i])


def index_outlives():
    marks = [1, 5, 2]
    for i in range(len(marks)):
        if marks[i] > 4:
            break
    return i


def late():
    marks = [1, 2]
    readers = []
    for i in range(len(marks)):
        readers.append(lambda: marks[i])
    marks.reverse()
    return [read() for read in readers]


def until_found(rooms):
    found = False
    i = 0
    while i < len(rooms) and not found:
        if rooms[i] > 3:
            print("room", rooms[i])
            found = True
        i += 1
    return found


print(counted(["a", "b"]), numbered(), keyed(), grows(), grows_by_alias(), doubles())
print(index_outlives(), late(), until_found([1, 4, 5]))
