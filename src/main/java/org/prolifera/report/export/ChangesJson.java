package org.prolifera.report.export;

import org.prolifera.output.Json;
import org.prolifera.report.text.ChangesText;
import org.prolifera.verify.change.Changes;
import org.prolifera.verify.change.FinishedReport;
import org.prolifera.verify.change.ScenarioChange;

/** A comparison for programs. The manual's page on what moved gives its keys. */
public final class ChangesJson {
    private ChangesJson() {}

    public static Json of(Changes changes) {
        return new Json()
                .with("against", changes.before().isPresent() ? "report" : "baselines")
                .with("summary", ChangesText.sentence(changes.scenarios()))
                .with("remarks", ChangesText.remarks(changes))
                .with("scenarios", Json.list(changes.scenarios(), ChangesJson::scenario))
                .with("newlyFailing", Json.list(changes.newlyFailing(), FinishedReport.Check::id))
                .with("newlyFixed", Json.list(changes.newlyFixed(), FinishedReport.Check::id))
                .with("added", Json.list(changes.added(), FinishedReport.Check::id))
                .with("gone", Json.list(changes.gone(), FinishedReport.Check::id))
                .with("reaccepted", Json.list(changes.reaccepted(), name -> baseline(changes, name)));
    }

    private static Json baseline(Changes changes, String name) {
        return new Json().with("scenario", name).with("reason", ChangesText.reason(changes, name));
    }

    private static Json scenario(ScenarioChange change) {
        return new Json()
                .with("scenario", change.scenario())
                .with("errorRatio", change.errorRatio())
                .with("workRatio", change.workRatio())
                .with("pairing", change.pairing())
                .with("before", change.before().map(ChangesJson::figures))
                .with("after", change.after().map(ChangesJson::figures));
    }

    static Json figures(FinishedReport.Solve solve) {
        return new Json()
                .with("error", solve.workPrecision().error())
                .with("work", solve.workPrecision().work())
                .with("order", solve.order());
    }
}
