"""Times SciPy on a dose series like that of `init --study`: bounded least squares from many starts, and the profile intervals.

The one argument is JSON with the study's fixed numbers, ranges and fitted counts. The model is solved as a linear chain.
Prints milliseconds, the sum of squares, and then each estimate with the ends of its interval.
"""
import json
import sys
import time

import numpy as np
from scipy import integrate, optimize, stats

study = json.loads(sys.argv[1])
(slow_shape, slow_rate), (fast_shape, fast_rate) = study["kernels"]
low, high = np.log(np.maximum(np.transpose(study["ranges"]), 1e-5))
unknowns = len(low)

# Each population's density, followed by its phases.
fast = round(slow_shape) + 1
phase_rate = np.repeat([slow_rate, fast_rate], [fast, round(fast_shape) + 1])


def rates(y, _, capacity, growth, death, switching):
    change = phase_rate * (np.roll(y, 1) - y)
    room = 1 - (y[0] + y[fast]) / capacity
    change[0] = study["slowGrowth"] * y[fast - 1] * room + switching * y[fast]
    change[fast] = growth * y[-1] * room
    change[fast:] -= (death + switching) * y[fast:]
    return change


def totals(times, dose, capacity, doubling, seeded, kill, ec50, induction):
    rate = np.log(2) / doubling
    effect = dose ** study["steepness"] / (ec50 ** study["steepness"] + dose ** study["steepness"])
    y = np.concatenate([np.zeros(fast), seeded * (1 + rate / fast_rate) ** -np.arange(len(phase_rate) - fast)])
    found = {}
    edges = [0, *study["window"], max(times)]
    for on, start, end in zip((0, effect, 0), edges, edges[1:]):
        stops = np.unique([start, end, *(t for t in times if start < t < end)])
        numbers = capacity, rate * (1 + rate / fast_rate) ** fast_shape, kill * on, induction * on
        rows = integrate.odeint(rates, y, stops, numbers, rtol=1e-9, atol=1e-12)
        found.update(zip(stops, rows[:, 0] + rows[:, fast]))
        y = rows[-1]
    return np.array([found[t] for t in times])


def residuals(logs):
    return np.concatenate([np.log(np.array(arm["counts"]) / np.abs(totals(arm["times"], arm["dose"], *np.exp(logs)))) for arm in study["arms"]])


def profile(best, index, value):
    free = np.arange(unknowns) != index
    return 2 * optimize.least_squares(lambda rest: residuals(np.insert(rest, index, value)), best[free], bounds=(low[free], high[free]), diff_step=1e-6).cost


began = time.perf_counter()
starts = low + (high - low) * stats.qmc.Sobol(unknowns, scramble=False).random(1024)[1:1 + study["starts"]]
fit = min((optimize.least_squares(residuals, x, bounds=(low, high), diff_step=1e-6) for x in starts), key=lambda one: one.cost)
freedom = fit.fun.size - unknowns
threshold = 2 * fit.cost * (1 + stats.f.ppf(0.95, 1, freedom) / freedom)
errors = np.sqrt(np.diag(np.linalg.inv(fit.jac.T @ fit.jac)) * 2 * fit.cost / freedom)
figures = []
for i, (x, error) in enumerate(zip(fit.x, errors)):
    ends = [optimize.brentq(lambda v: profile(fit.x, i, v) - threshold, x + side * error, x + 3 * side * error, xtol=1e-3 * error) for side in (-1, 1)]
    figures += list(np.exp([x, *ends]))
print(1000 * (time.perf_counter() - began), 2 * fit.cost, *figures)
