# Times deSolve, with the model compiled in C, on richards, periodic-switching or injections.
# Usage: Rscript varying.R chain|dede REFERENCE.csv
# Prints milliseconds per solve, and the error as a fraction of K.
suppressMessages(library(deSolve))
arguments <- commandArgs(trailingOnly = TRUE)
reference <- read.csv(arguments[2], comment.char = "#")
scenario <- match(sub(".csv", "", basename(arguments[2])), c("richards", "periodic-switching", "injections"))

source <- file.path(dirname(sub("--file=", "", grep("--file=", commandArgs(), value = TRUE))), "varying.c")
invisible(file.copy(source, tempdir()))
setwd(tempdir())
stopifnot(system2(file.path(R.home("bin"), "R"), c("CMD", "SHLIB", "varying.c"), stdout = FALSE) == 0)
dyn.load(paste0("varying", .Platform$dynlib.ext))

shapes <- c(4, 9)
exits <- c(4 / 60, 9 / 24)
death <- if (scenario == 3) 0.002 else 0
# The fast cells' history is balanced: this is its rate of growth, with that of death added.
gross <- uniroot(function(x) x - 0.05 * (1 + x / exits[2])^-9, c(0, 0.05), tol = 1e-16)$root

k <- 1:39
jacobi <- matrix(0, 40, 40)
jacobi[cbind(k + 1, k)] <- k / sqrt(4 * k^2 - 1)
gauss <- eigen(jacobi, symmetric = TRUE)
lags <- sapply(1:2, function(i) {
  ends <- c(qgamma(1e-12, shapes[i], exits[i]), qgamma(1e-12, shapes[i], exits[i], lower.tail = FALSE))
  ends[1] + diff(ends) * (gauss$values + 1) / 2
})
weights <- sapply(1:2, function(i) proportions(gauss$vectors[1, ]^2 * dgamma(lags[, i], shapes[i], exits[i])))

settings <- list(times = reference$t, parms = c(scenario, gross - death, death, lags, weights), dllname = "varying",
                 initfunc = "initialise", rtol = 1e-9, atol = 1e-12)
if (scenario == 3) settings$events <- list(data = data.frame(var = "level", time = 96 + 48 * 0:7, value = 4, method = "add"))
start <- c(S = 20, F = 100, level = 0)
solve <- if (arguments[1] == "chain") {
  phases <- c(rep(20, 4), 100 * (1 + gross / exits[2])^-(1:9))
  function() do.call(lsoda, c(settings, list(y = c(start, phase = phases), func = "chain", hmax = 0)))
} else {
  function() do.call(dede, c(settings, list(y = c(start, deaths = 0), func = "lagged", hmax = min(lags), control = list(mxhist = 1e5))))
}

solution <- solve()
runs <- if (arguments[1] == "chain") 500 else 10
seconds <- median(replicate(runs, { began <- Sys.time(); solve(); as.numeric(Sys.time() - began, units = "secs") }))
cat(1000 * seconds, max(abs(solution[, 2] - reference$S), abs(solution[, 3] - reference$F)) / 1000, "\n")
