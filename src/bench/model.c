/* The model for deSolve's dede, with each delay integral as a Gauss rule that dede.R supplies. */
#include <R.h>
#include <R_ext/Rdynload.h>
#include <math.h>

#define NODES 40

struct cells {
  double r, alpha, beta, value, past_rate, lag[NODES], weight[NODES];
};

static struct {
  double capacity;
  struct cells slow, fast;
} p;

static void (*lagvalue)(double, int *, int, double *);

void initialise(void (*copy_parameters)(int *, double *)) {
  int count = sizeof p / sizeof(double);
  copy_parameters(&count, (double *)&p);
  lagvalue = (void (*)(double, int *, int, double *))R_GetCCallable("deSolve", "lagvalue");
}

static double births(const struct cells *c, int index, double t) {
  double sum = 0;
  for (int i = 0; i < NODES; i++) {
    double past = t - c->lag[i], density;
    if (past <= 0) {
      density = c->value * exp(c->past_rate * past);
    } else {
      lagvalue(past, &index, 1, &density);
    }
    sum += c->weight[i] * density;
  }
  return c->r * sum;
}

void rates(int *count, double *t, double *y, double *rate, double *outputs, int *flags) {
  double room = 1 - (y[0] + y[1]) / p.capacity;
  double slow = births(&p.slow, 0, *t) * room, fast = births(&p.fast, 1, *t) * room;
  double switching = (p.slow.beta - p.fast.beta) * y[0] * y[1] / p.capacity;
  rate[0] = (2 * p.slow.alpha - 1) * slow + 2 * (1 - p.fast.alpha) * fast - switching;
  rate[1] = 2 * (1 - p.slow.alpha) * slow + (2 * p.fast.alpha - 1) * fast + switching;
}
