"""Times SciPy's DOP853 on the linear chain of one scenario. Arguments and output are those of dede.R."""
import sys
import time

import numpy as np
from scipy.integrate import solve_ivp

with open(sys.argv[1], encoding="utf-8") as file:
    reference = np.loadtxt([line for line in file if line[0].isdigit()], delimiter=",")
capacity, *numbers = map(float, sys.argv[2:])
r, alpha, beta, shape, rate, _, value, past_rate = np.reshape(numbers, (2, 8)).T
shape = shape.astype(int)

# Each population's density, followed by its phases.
fast = shape[0] + 1
phase_rate = np.repeat(rate, shape + 1)
start = np.concatenate([value[i] * (rate[i] / (rate[i] + past_rate[i])) ** np.arange(shape[i] + 1) for i in (0, 1)])


def rates(_, y):
    change = np.empty_like(y)
    np.subtract(y[:-1], y[1:], out=change[1:])
    change[1:] *= phase_rate[1:]
    room = 1 - (y[0] + y[fast]) / capacity
    s, f = r[0] * y[fast - 1] * room, r[1] * y[-1] * room
    switching = (beta[0] - beta[1]) * y[0] * y[fast] / capacity
    change[0] = (2 * alpha[0] - 1) * s + 2 * (1 - alpha[1]) * f - switching
    change[fast] = 2 * (1 - alpha[0]) * s + (2 * alpha[1] - 1) * f + switching
    return change


began = time.perf_counter()
times = reference[:, 0]
solution = solve_ivp(rates, (0, times[-1]), start, "DOP853", times, rtol=1e-9, atol=1e-12)
seconds = time.perf_counter() - began
print(1000 * seconds, np.abs(solution.y[[0, fast]].T - reference[:, 1:]).max() / capacity)
