/* The scenarios richards, periodic-switching and injections for deSolve, as a chain and with lags. */
#include <R.h>
#include <R_ext/Rdynload.h>
#include <math.h>

#define NODES 40
enum { S, F, LEVEL, DEATHS };
enum { RICHARDS = 1, PERIODIC, INJECTIONS };
static const int SLOW_PHASES = 4, FAST_PHASES = 9;
static const double K = 1000, SLOW_EXIT = 4 / 60.0, FAST_EXIT = 9 / 24.0;

static struct {
  double scenario, past_rate, past_death, lag[2][NODES], weight[2][NODES];
} p;

static void (*lagvalue)(double, int *, int, double *);

void initialise(void (*copy_parameters)(int *, double *)) {
  int count = sizeof p / sizeof(double);
  copy_parameters(&count, (double *)&p);
  lagvalue = (void (*)(double, int *, int, double *))R_GetCCallable("deSolve", "lagvalue");
}

static double death(const double *y) {
  double squared = y[LEVEL] * y[LEVEL];
  return p.scenario == INJECTIONS ? 0.002 + 0.15 * squared / (2.25 + squared) : 0;
}

static void equations(double t, const double *y, double past_slow, double past_fast, double *rate) {
  double fullness = (y[S] + y[F]) / K;
  double room = 1 - (p.scenario == RICHARDS ? pow(fullness, 0.4) : fullness);
  double switching = p.scenario == PERIODIC ? (0.001 + 0.01 * sin(2 * M_PI * t / 168)) * y[S] * y[F] / K : 0;
  rate[S] = 0.02 * past_slow * room - switching;
  rate[F] = 0.05 * past_fast * room + switching - death(y) * y[F];
  rate[LEVEL] = -M_LN2 / 10 * y[LEVEL];
}

/* The phases take the place of DEATHS. */
void chain(int *count, double *t, double *y, double *rate, double *outputs, int *flags) {
  const double *slow = y + DEATHS, *fast = slow + SLOW_PHASES;
  equations(*t, y, slow[SLOW_PHASES - 1], fast[FAST_PHASES - 1], rate);
  for (int j = 0; j < SLOW_PHASES; j++) rate[DEATHS + j] = SLOW_EXIT * ((j ? slow[j - 1] : y[S]) - slow[j]);
  double leaving = FAST_EXIT + death(y);
  for (int j = 0; j < FAST_PHASES; j++) rate[DEATHS + SLOW_PHASES + j] = FAST_EXIT * (j ? fast[j - 1] : y[F]) - leaving * fast[j];
}

void lagged(int *count, double *t, double *y, double *rate, double *outputs, int *flags) {
  double past[2] = {0, 0};
  for (int kind = S; kind <= F; kind++) {
    for (int i = 0; i < NODES; i++) {
      double then = *t - p.lag[kind][i], was[2] = {kind == S ? 20 : 100 * exp(p.past_rate * fmin(then, 0)), p.past_death * then};
      int wanted[2] = {kind, DEATHS};
      if (then > 0) lagvalue(then, wanted, 2, was);
      past[kind] += p.weight[kind][i] * was[0] * (kind == F && p.past_death > 0 ? exp(was[1] - y[DEATHS]) : 1);
    }
  }
  equations(*t, y, past[S], past[F], rate);
  rate[DEATHS] = death(y);
}
