"""Solves one case of Prolifera's model by Heun's method on an even grid. Needs only Python 3.

Usage: python3 solver.py CASE.json OUT.csv [REFINE]
REFINE divides the step, so that a report can measure the order.
It reads rates that vary too, so give the report --case-format 2.
"""
import json
import math
import sys
from bisect import bisect_right
from functools import lru_cache
from operator import mul

REFINE = int(sys.argv[3]) if len(sys.argv) > 3 else 1


def decline(reason):
    print(reason, file=sys.stderr)
    sys.exit(77)


def interpolate(points, x):
    """Straight lines through [[x, y], ...], level beyond the ends."""
    i = bisect_right(points, [x, math.inf])
    if i == 0 or i == len(points):
        return points[max(0, i - 1)][1]
    (x0, y0), (x1, y1) = points[i - 1], points[i]
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def density(kernel, z):
    """The kernel before it is cut and normalised."""
    if kernel["type"] in ("erlang", "gamma") and kernel["shape"] >= 1:
        k, rate = kernel["shape"], kernel["rate"]
        return math.exp(k * math.log(rate * z) - rate * z - math.lgamma(k)) / z
    if kernel["type"] == "lognormal":
        score = (math.log(z) - kernel["mu"]) / kernel["sigma"]
        return math.exp(-score**2 / 2) / (z * kernel["sigma"] * math.sqrt(2 * math.pi))
    if kernel["type"] == "uniform":
        return 1 / (kernel["max"] - kernel["min"])
    if kernel["type"] == "tabulated":
        return interpolate(kernel["points"], z)
    decline(f"this {kernel['type']} kernel is not written yet")


def weights(kernel, h):
    """The weight of the density 0, 1, 2, ... steps ago. Each bit of mass is shared by its two neighbours."""
    if kernel["type"] == "discrete":
        masses = [(kernel["delay"], 1)]
    else:
        low, high = (kernel["points"][i][0] for i in (0, -1)) if "points" in kernel else (kernel["min"], kernel["max"])
        bits = 2000 * REFINE + 4 * int((high - low) / h)
        durations = [low + (high - low) * (i + 0.5) / bits for i in range(bits)]
        masses = [(z, density(kernel, z) * (high - low) / bits) for z in durations]
    total = sum(mass for z, mass in masses)
    shares = [0.0] * (int(masses[-1][0] / h) + 2)
    for z, mass in masses:
        lag, part = divmod(z / h, 1)
        shares[int(lag)] += mass / total * (1 - part)
        shares[int(lag) + 1] += mass / total * part
    return shares


def history(cells, t):
    past = cells["history"]
    return interpolate(past["points"], t) if "points" in past else past["value"] * math.exp(past.get("rate", 0) * t)


def slopes(case, slow, fast, S, F, past_S, past_F):
    """dS/dt and dF/dt, where past_S and past_F are the kernels' averages over the past."""
    K = case["carryingCapacity"]
    room = 1 - (S + F) / K if case["contactInhibition"] else 1
    from_S = slow["growthRate"] * past_S * slow.get("crowding", room)
    from_F = fast["growthRate"] * past_F * fast.get("crowding", room)
    a_S, a_F = slow["symmetricDivision"], fast["symmetricDivision"]
    to_fast = (slow["switchingRate"] - fast["switchingRate"]) * S * F / K
    to_fast += slow["spontaneousSwitchingRate"] * S - fast["spontaneousSwitchingRate"] * F
    return ((2 * a_S - 1) * from_S + 2 * (1 - a_F) * from_F - to_fast - slow["deathRate"] * S,
            2 * (1 - a_S) * from_S + (2 * a_F - 1) * from_F + to_fast - fast["deathRate"] * F)


def rates_at(case, name, t):
    """One population's rates, with those of any treatment that is on."""
    rates = dict(case[name])
    for drug in case["treatments"]:
        if any(0 <= t - drug["start"] - k * drug["every"] < drug["duration"] for k in range(drug["times"])):
            rates.update(drug[name])
    return rates


def level(drug, t, given_by):
    """From the doses up to a time, so that a step never sees the dose at its end."""
    doses = [(t - time, amount) for time, amount in drug["doses"] if time <= given_by]
    if "halfLife" not in drug:
        return doses[-1][1] if doses else 0
    k = math.log(2) / drug["halfLife"]
    if "absorptionHalfLife" not in drug:
        return sum(amount * math.exp(-k * age) for age, amount in doses)
    u = math.log(2) / drug["absorptionHalfLife"]
    return sum(amount * u * (age * math.exp(-k * age) if u == k else (math.exp(-k * age) - math.exp(-u * age)) / (u - k))
               for age, amount in doses)


@lru_cache(None)
def compiled(formula):
    """Prolifera writes nothing but arithmetic into a case. Do not run one from a stranger."""
    return compile(formula.replace("^", "**"), "formula", "eval")


def worked_out(case, rates, t, S, F, given_by):
    """The same rates, with a number for each formula."""
    formulas = {key: rate for key, rate in rates.items() if isinstance(rate, str)}
    if not formulas:
        return rates
    names = {name: getattr(math, name) for name in ("exp", "log", "sqrt", "sin", "cos", "pi")}
    names.update(min=min, max=max, hill=lambda c, half, n: c**n / (half**n + c**n), __builtins__={})
    names.update({drug["name"]: level(drug, t, given_by) for drug in case["drugs"]})
    names.update(t=t, S=S, F=F, P=S + F, K=case["carryingCapacity"])
    return {**rates, **{key: eval(compiled(formula), names) for key, formula in formulas.items()}}


def unswitched(case, cells, span):
    """The share of cells that switching has not taken out of their cycle."""
    return math.exp(-cells["spontaneousSwitchingRate"] * span) if case.get("switchingRestartsCycle") else 1


def choose_steps(case, starting):
    """Each a fiftieth of the fastest time scale, and such that every dose, and each edge of a treatment, is on the grid."""
    groups = starting + [drug[name] for drug in case["treatments"] for name in ("slow", "fast")]
    fastest = max(value for group in groups for key, value in group.items() if key.endswith("Rate") and not isinstance(value, str))
    fastest = max(fastest, *(cells["growthRate"] * cells.get("crowding", 1) for cells in starting),
                  *(0.5 / time for drug in case.get("drugs", []) for key, time in drug.items() if key.endswith("Life")))
    end = case["time"]["end"]
    edges = [drug[key] / end for drug in case["treatments"] for key in ("start", "duration", "every")]
    edges += [time / end for drug in case.get("drugs", []) for time, amount in drug["doses"]]
    # A run that is far shorter than a cycle needs few steps, and each of them costs the more.
    fewest = 1 if end < case["slow"]["kernel"].get("max", 0) / 4 else 5
    for steps in range(200 * max(fewest, math.ceil(end * fastest / 4)), 40_001, 200):
        if all(abs(edge * steps - round(edge * steps)) < 1e-6 for edge in edges):
            return steps
    decline("an even grid would need too many steps")


def solve(case):
    names = ("slow", "fast")
    starting = [worked_out(case, case[name], 0, history(case["slow"], 0), history(case["fast"], 0), -1) for name in names]
    steps = choose_steps(case, starting) * REFINE
    h = case["time"]["end"] / steps
    w = [weights(case[name]["kernel"], h) for name in names]
    # The densities of the past, the latest first, less the cells that have died since.
    alive = [[history(cells, -i * h) * math.exp(-cells["deathRate"] * i * h)
              * unswitched(case, cells, i * h) for i in range(len(shares))]
             for cells, shares in zip(starting, w)]
    now = [past[0] for past in alive]
    means = [sum(map(mul, w[k], alive[k])) for k in (0, 1)]
    rows = [now]
    work = 0  # Evaluations of the slopes, and terms summed over the past.
    for n in range(steps):
        middle = (n + 0.5) * h
        in_force = [rates_at(case, name, middle) for name in names]
        first = slopes(case, *(worked_out(case, cells, n * h, *now, middle) for cells in in_force), *now, *means)
        guess = [now[k] + h * first[k] for k in (0, 1)]
        halfway = [(now[k] + guess[k]) / 2 for k in (0, 1)]
        rates = [worked_out(case, cells, middle, *halfway, middle) for cells in in_force]
        for k in (0, 1):
            survival = math.exp(-rates[k]["deathRate"] * h) * unswitched(case, rates[k], h)
            alive[k] = [guess[k]] + (alive[k][:-1] if survival == 1 else [x * survival for x in alive[k][:-1]])
            means[k] = sum(map(mul, w[k], alive[k]))
            work += 1 + len(w[k])
        second = slopes(case, *(worked_out(case, cells, (n + 1) * h, *guess, middle) for cells in in_force), *guess, *means)
        now = [now[k] + h * (first[k] + second[k]) / 2 for k in (0, 1)]
        for k in (0, 1):
            means[k] += w[k][0] * (now[k] - guess[k])
            alive[k][0] = now[k]
        rows.append(now)
    S, F = ([[n * h, row[k]] for n, row in enumerate(rows)] for k in (0, 1))
    return S, F, work


with open(sys.argv[1], encoding="utf-8") as file:
    case = json.load(file)
S, F, work = solve(case)
with open(sys.argv[2], "w") as out:
    print("# work:", work, file=out)
    print("t,S,F", file=out)
    for t in case["times"]:
        print(t, interpolate(S, t), interpolate(F, t), sep=",", file=out)
