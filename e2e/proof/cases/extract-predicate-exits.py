def first_job(jobs, skills):
    for job in jobs:
        if job["open"]:
            if job["pay"] > 5:
                return job
            for skill in skills:
                if skill in job["needs"]:
                    return job
    return None


def paid(jobs):
    total = 0
    for job in jobs:
        if job["open"]:
            try:
                if 10 / job["pay"] > 3:
                    continue
            except ZeroDivisionError:
                if not job["needs"]:
                    continue
        total += job["pay"] + 1
    return total


def last_seen(jobs):
    pay = None
    for job in jobs:
        if job["open"]:
            pay = job["pay"]
            if pay > 5:
                if job["needs"]:
                    break
            if pay < 0:
                break
    return pay


JOBS = [{"open": o, "pay": p, "needs": n} for o in (False, True) for p in (0, 2, 9) for n in ("", "ab")]
for start in range(len(JOBS) + 1):
    print(first_job(JOBS[start:], "b"), paid(JOBS[start:]), last_seen(JOBS[start:]))
