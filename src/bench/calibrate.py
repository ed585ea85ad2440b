"""Times SciPy on the calibration `plate`: bounded least squares from six starts, and the three profile intervals.

The model is the linear chain of the scenarios plate-control and plate-drug.
Prints milliseconds, the sum of squares, and then each estimate with the ends of its interval.
"""
import time

import numpy as np
from scipy import integrate, optimize, stats

table = np.loadtxt("verification/data/plate.csv", delimiter=",", skiprows=2)
times = table[:, 0]
low, high = np.log([500, 0.01, 1e-4]), np.log([10000, 0.5, 0.5])

# Each population's density, followed by its phases.
fast = 7
phase_rate = np.repeat([0.08, 0.4], [7, 9])
start = np.concatenate([np.full(7, 5.0), 100 * (0.4 / 0.43) ** np.arange(9)])


def rates(y, _, capacity, growth, death):
    change = phase_rate * (np.roll(y, 1) - y)
    room = 1 - (y[0] + y[fast]) / capacity
    change[0] = (0.01 * y[fast - 1] + 0.04 * growth * y[-1]) * room
    change[fast] = 0.96 * growth * y[-1] * room
    change[fast:] -= death * y[fast:]
    return change


def residuals(logs):
    capacity, growth, death = np.exp(logs)
    control = integrate.odeint(rates, start, times, (capacity, growth, 0), rtol=1e-9, atol=1e-12)
    dosed = integrate.odeint(rates, control[3], times[3:], (capacity, growth, death), rtol=1e-9, atol=1e-12)
    arms = (control, table[:, 1:4]), (np.vstack([control[:3], dosed]), table[:, 4:7])
    return np.concatenate([np.log(counts / (y[:, [0]] + y[:, [fast]])).ravel() for y, counts in arms])


def profile(best, index, value):
    free = np.arange(3) != index
    return 2 * optimize.least_squares(lambda rest: residuals(np.insert(rest, index, value)), best[free], bounds=(low[free], high[free]), diff_step=1e-6).cost


began = time.perf_counter()
starts = low + (high - low) * stats.qmc.Sobol(3, scramble=False).random(8)[1:7]
fit = min((optimize.least_squares(residuals, x, bounds=(low, high), diff_step=1e-6) for x in starts), key=lambda one: one.cost)
freedom = fit.fun.size - 3
threshold = 2 * fit.cost * (1 + stats.f.ppf(0.95, 1, freedom) / freedom)
errors = np.sqrt(np.diag(np.linalg.inv(fit.jac.T @ fit.jac)) * 2 * fit.cost / freedom)
figures = []
for i, (x, error) in enumerate(zip(fit.x, errors)):
    ends = [optimize.brentq(lambda v: profile(fit.x, i, v) - threshold, x + side * error, x + 3 * side * error, xtol=1e-3 * error) for side in (-1, 1)]
    figures += list(np.exp([x, *ends]))
print(1000 * (time.perf_counter() - began), 2 * fit.cost, *figures)
