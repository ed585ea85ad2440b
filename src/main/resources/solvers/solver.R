# Solves one case of Prolifera's model by the linear chain trick. Needs the packages deSolve and jsonlite.
# A cycle made of exponential phases turns each delay integral into a chain of ordinary differential equations.
# Usage: Rscript solver.R CASE.json OUT.csv
# lsoda chooses its own steps, so there is none to refine.
arguments <- commandArgs(trailingOnly = TRUE)
case <- jsonlite::fromJSON(arguments[1], simplifyDataFrame = FALSE)

decline <- function(reason) {
  message(reason)
  quit(status = 77)
}

# The rate of each phase of the cycle.
phases <- function(kernel) {
  if (kernel$type == "discrete" && kernel$delay == 0) return(numeric(0))
  if (!kernel$type %in% c("erlang", "gamma") || kernel$shape %% 1 != 0) decline("a chain needs a whole number of phases")
  if (kernel$shape > 300) decline("the chain would be too long")
  if (1 - diff(pgamma(c(kernel$min, kernel$max), kernel$shape, kernel$rate)) > 5e-5) decline("a chain cannot be cut")
  rep(kernel$rate, kernel$shape)
}

# The rate at which switching takes cells out of their cycle.
restarting <- function(cells) if (isTRUE(case$switchingRestartsCycle)) cells$spontaneousSwitchingRate else 0

# The density at time 0, and then its history as each phase has filtered it.
start <- function(cells, rates) {
  if (cells$history$type == "tabulated") decline("a chain needs an exponential history")
  growth <- cells$deathRate + restarting(cells) + if (cells$history$type == "constant") 0 else cells$history$rate
  if (growth < 0) decline("a falling history reaches beyond the kernel's cut")
  cells$history$value * cumprod(c(1, rates / (rates + growth)))
}

slow_phases <- phases(case$slow$kernel)
fast_phases <- phases(case$fast$kernel)
of_slow <- seq_len(length(slow_phases) + 1)

work <- 0
slopes <- function(t, y, now) {
  work <<- work + length(y)
  s <- y[of_slow]
  f <- y[-of_slow]
  K <- case$carryingCapacity
  room <- if (case$contactInhibition) 1 - (s[1] + f[1]) / K else 1
  from_S <- now$slow$growthRate * s[length(s)] * room
  from_F <- now$fast$growthRate * f[length(f)] * room
  a_S <- now$slow$symmetricDivision
  a_F <- now$fast$symmetricDivision
  to_fast <- (now$slow$switchingRate - now$fast$switchingRate) * s[1] * f[1] / K +
    now$slow$spontaneousSwitchingRate * s[1] - now$fast$spontaneousSwitchingRate * f[1]
  dS <- (2 * a_S - 1) * from_S + 2 * (1 - a_F) * from_F - to_fast
  dF <- 2 * (1 - a_S) * from_S + (2 * a_F - 1) * from_F + to_fast
  # Cells die in every phase alike.
  list(c(c(dS, -slow_phases * diff(s) - restarting(now$slow) * s[-1]) - now$slow$deathRate * s,
         c(dF, -fast_phases * diff(f) - restarting(now$fast) * f[-1]) - now$fast$deathRate * f))
}

doses <- function(drug) drug$start + (seq_len(drug$times) - 1) * drug$every

rates_at <- function(t) {
  now <- case[c("slow", "fast")]
  for (drug in case$treatments) {
    if (any(t >= doses(drug) & t < doses(drug) + drug$duration)) now <- modifyList(now, drug[c("slow", "fast")])
  }
  now
}

# The integration stops wherever a treatment starts or ends, so that it cannot step over one.
edges <- unlist(lapply(case$treatments, function(drug) c(doses(drug), doses(drug) + drug$duration)))
stops <- sort(unique(c(case$times, edges[edges < case$time$end])))
y <- c(start(case$slow, slow_phases), start(case$fast, fast_phases))
rows <- data.frame(t = stops, S = y[1], F = y[-of_slow][1])
for (i in seq_along(stops)[-1]) {
  span <- stops[c(i - 1, i)]
  if (diff(span) > 1e-12 * span[2]) y <- deSolve::lsoda(y, span, slopes, rates_at(mean(span)), rtol = 1e-9, atol = 1e-20)[2, -1]
  rows[i, c("S", "F")] <- c(y[1], y[-of_slow][1])
}
out <- file(arguments[2], "w")
writeLines(sprintf("# work: %.0f", work), out)
write.csv(rows[rows$t %in% case$times, ], out, row.names = FALSE)
close(out)
