% Solves one case of Prolifera's model by Euler's method at three steps, extrapolated to a step of zero.
% Needs GNU Octave 7 or later. Usage: octave-cli -qf solver.m CASE.json OUT.csv [REFINE]
% REFINE divides the steps, so that a report can measure the order.
1;

function decline(reason)
  fprintf(stderr, "%s\n", reason);
  exit(77);
end

% The weight of the density 0, 1, 2, ... steps ago. Each bit of mass is shared by its two neighbours.
function w = weights(cells, h)
  kernel = cells.kernel;
  if strcmp(kernel.type, "discrete")
    [z, mass] = deal(kernel.delay, 1);
  elseif any(strcmp(kernel.type, {"erlang", "gamma", "lognormal", "uniform"}))
    z = kernel.min + (kernel.max - kernel.min) * ((1:50000)' - 0.5) / 50000;
    log_density = zeros(size(z));
    if isfield(kernel, "shape")
      if kernel.shape < 1, decline("the density is infinite at 0"); end
      log_density = (kernel.shape - 1) * log(z) - kernel.rate * z;
    elseif isfield(kernel, "mu")
      log_density = -((log(z) - kernel.mu) / kernel.sigma) .^ 2 / 2 - log(z);
    end
    mass = exp(log_density - max(log_density));
  else
    decline(["a " kernel.type " kernel is not written yet"]);
  end
  mass = mass / sum(mass) .* exp(-cells.deathRate * z);
  lag = floor(z / h);
  part = z / h - lag;
  w = accumarray([lag + 1; lag + 2], [mass .* (1 - part); mass .* part])';
end

function x = history(cells, t)
  if strcmp(cells.history.type, "tabulated"), decline("a tabulated history is not written yet"); end
  x = cells.history.value * ones(size(t));
  if isfield(cells.history, "rate"), x = x .* exp(cells.history.rate * t); end
end

% The work counts evaluations of the slopes, and terms summed over the past.
function [rows, work] = euler(c, steps)
  h = c.times(end) / steps;
  [ws, wf] = deal(fliplr(weights(c.slow, h)), fliplr(weights(c.fast, h)));
  [ms, mf] = deal(numel(ws) - 1, numel(wf) - 1);
  S = [history(c.slow, (-ms:0)' * h); zeros(steps, 1)];
  F = [history(c.fast, (-mf:0)' * h); zeros(steps, 1)];
  [aS, aF, K] = deal(c.slow.symmetricDivision, c.fast.symmetricDivision, c.carryingCapacity);
  [gS, gF] = deal(c.slow.spontaneousSwitchingRate, c.fast.spontaneousSwitchingRate);
  births = [2 * aS - 1, 2 * (1 - aF); 2 * (1 - aS), 2 * aF - 1] .* [c.slow.growthRate, c.fast.growthRate];
  linear = [-gS - c.slow.deathRate, gF; gS, -gF - c.fast.deathRate];
  switching = (c.slow.switchingRate - c.fast.switchingRate) / K * [-1; 1];
  crowding = c.contactInhibition / K;
  x = [S(ms + 1); F(mf + 1)];
  for n = 1:steps
    past = [ws * S(n:n + ms); wf * F(n:n + mf)];
    x += h * (births * past * (1 - crowding * sum(x)) + switching * prod(x) + linear * x);
    S(ms + n + 1) = x(1);
    F(mf + n + 1) = x(2);
  end
  work = steps * (1 + numel(ws) + numel(wf));
  rows = interp1((0:steps)' * h, [S(ms + 1:end), F(mf + 1:end)], c.times, "linear", "extrap");
end

files = argv();
c = jsondecode(fileread(files{1}));
if !isempty(c.treatments), decline("treatments are not written yet"); end
if isfield(c, "switchingRestartsCycle"), decline("switching that restarts the cycle is not written yet"); end
rates = @(cells) [cells.growthRate, cells.switchingRate, cells.spontaneousSwitchingRate, cells.deathRate];
steps = 200 * max(5, ceil(c.times(end) * max([rates(c.slow), rates(c.fast)]) / 8));
if steps > 20000, decline("Euler's method would need too many steps"); end

if numel(files) > 2, steps *= str2double(files{3}); end
[runs, work] = arrayfun(@(n) euler(c, n), steps * [1, 2, 4], "UniformOutput", false);
% The error goes as a h + b h^2 + ..., and these weights cancel both terms.
rows = (runs{1} - 6 * runs{2} + 8 * runs{3}) / 3;
out = fopen(files{2}, "w");
fprintf(out, "# work: %d\nt,S,F\n", sum([work{:}]));
fprintf(out, "%.17g,%.17g,%.17g\n", [c.times, rows]');
fclose(out);
