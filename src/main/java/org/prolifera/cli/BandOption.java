package org.prolifera.cli;

import java.util.List;
import java.util.Optional;
import org.prolifera.input.InputException;
import org.prolifera.input.scenario.ScenarioFile;
import org.prolifera.run.calibration.WhatIf;
import org.prolifera.sweep.Axis;
import picocli.CommandLine.Option;

/** The option that carries a calibration's uncertainty into a solve or a sweep. */
final class BandOption {
    @Option(names = "--band", description = "For a calibrated scenario: add the ends of each column's 95%% band.")
    private boolean isWanted;

    /** Empty unless a band is wanted. A calibrated scenario that goes beyond its data is warned of either way. */
    Optional<WhatIf> of(ScenarioFile file, List<Axis> axes, Terminal terminal) {
        if (file.calibrated().isEmpty()) {
            if (isWanted) {
                throw new InputException(
                        file.path(),
                        "is not calibrated, so --band has nothing to go by; use a scenario that 'calibrate --out' wrote");
            }
            return Optional.empty();
        }
        WhatIf whatIf = new WhatIf(file, axes);
        whatIf.extrapolations().forEach(terminal::warn);
        if (isWanted) {
            whatIf.caveats().forEach(terminal::warn);
        }
        return Optional.of(whatIf).filter(any -> isWanted);
    }
}
