def advice(bed, hour):
    if (bed["moisture"] < 20 or (bed["moisture"] < 35 and bed["young"])) and hour < 9:
        return "soak"
    print(hour)
    if bed["moisture"] < 20 or (bed["moisture"] < 35 and bed["young"]):
        return "mist"
    return "wait"


def guarded(speed, is_wet, is_dark, is_parked):
    if speed is None or is_parked or (speed > 80 and is_wet) or (speed > 100 and is_dark):
        return "stop"
    return "go"


def empties(queue, is_open):
    seen = []
    if is_open and queue and len(seen) < 99:
        seen.append(queue.pop())
    if is_open and queue and len(seen) < 99:
        seen.append(queue.pop())
    return seen


print(advice({"moisture": 30, "young": True}, 12), guarded(None, True, True, False), empties([1], True))
