# Times deSolve's dede on one scenario with Erlang kernels and exponential histories.
# Usage: Rscript dede.R compiled|interpreted REFERENCE.csv K, then for slow and for fast:
#        r alpha beta shape rate max value pastRate
# Prints milliseconds per solve, and the error as a fraction of K.
suppressMessages(library(deSolve))
arguments <- commandArgs(trailingOnly = TRUE)
reference <- read.csv(arguments[2], comment.char = "#")
numbers <- as.numeric(arguments[-(1:2)])
capacity <- numbers[1]

# Gauss-Legendre nodes on [0, 1], by Golub and Welsch's method. The count is that of model.c.
nodes <- 40
k <- seq_len(nodes - 1)
jacobi <- matrix(0, nodes, nodes)
jacobi[cbind(k + 1, k)] <- k / sqrt(4 * k^2 - 1)
gauss <- eigen(jacobi, symmetric = TRUE)

# The rule covers only the kernel's effective support, which leaves out 1e-12 at each end.
population <- function(v) {
  from <- qgamma(1e-12, v[4], v[5])
  to <- min(v[6], qgamma(1e-12, v[4], v[5], lower.tail = FALSE))
  lag <- from + (to - from) * (gauss$values + 1) / 2
  weight <- gauss$vectors[1, ]^2 * dgamma(lag, v[4], v[5])
  list(r = v[1], alpha = v[2], beta = v[3], value = v[7], pastRate = v[8], lag = lag, weight = weight / sum(weight))
}
slow <- population(numbers[2:9])
fast <- population(numbers[10:17])

births <- function(cells, index, t) {
  past <- t - cells$lag
  density <- cells$value * exp(cells$pastRate * pmin(past, 0))
  for (i in which(past > 0)) density[i] <- lagvalue(past[i], index)
  cells$r * sum(cells$weight * density)
}

rates <- function(t, y, parameters) {
  room <- 1 - sum(y) / capacity
  s <- births(slow, 1, t) * room
  f <- births(fast, 2, t) * room
  switching <- (slow$beta - fast$beta) * y[1] * y[2] / capacity
  list(c((2 * slow$alpha - 1) * s + 2 * (1 - fast$alpha) * f - switching,
         2 * (1 - slow$alpha) * s + (2 * fast$alpha - 1) * f + switching))
}

model <- list(func = rates, parms = NULL)
if (arguments[1] == "compiled") {
  source <- file.path(dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE))), "model.c")
  invisible(file.copy(source, tempdir()))
  setwd(tempdir())
  stopifnot(system2(file.path(R.home("bin"), "R"), c("CMD", "SHLIB", "model.c"), stdout = FALSE) == 0)
  dyn.load(paste0("model", .Platform$dynlib.ext))
  model <- list(func = "rates", parms = unlist(list(capacity, slow, fast)), dllname = "model", initfunc = "initialise")
}

# A step longer than the shortest lag would ask for values that are not yet known.
settings <- list(y = c(slow$value, fast$value), times = reference$t, rtol = 1e-9, atol = 1e-12,
                 hmax = min(slow$lag, fast$lag))
solve <- function() do.call(dede, c(settings, model))

solution <- solve()
runs <- if (arguments[1] == "compiled") 200 else 5
seconds <- median(replicate(runs, { start <- Sys.time(); solve(); as.numeric(Sys.time() - start, units = "secs") }))
cat(1000 * seconds, max(abs(solution[, 2] - reference$S), abs(solution[, 3] - reference$F)) / capacity, "\n")
