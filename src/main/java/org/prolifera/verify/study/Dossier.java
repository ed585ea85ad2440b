package org.prolifera.verify.study;

import java.util.ArrayList;
import java.util.List;
import org.prolifera.verify.Exhibit;
import org.prolifera.verify.Reading;
import org.prolifera.verify.Verdict;

/** The verdicts and exhibits that one study gathers for its claim. */
public final class Dossier {
    private final String claim;
    private final List<Verdict> verdicts = new ArrayList<>();
    private final List<Exhibit> exhibits = new ArrayList<>();

    Dossier(String claim) {
        this.claim = claim;
    }

    void add(String check, Reading reading) {
        verdicts.add(new Verdict(claim, null, check, reading));
    }

    void add(String scenario, String check, Reading reading) {
        verdicts.add(new Verdict(claim, scenario, check, reading));
    }

    void show(Exhibit exhibit) {
        exhibits.add(exhibit);
    }

    public String claim() {
        return claim;
    }

    public List<Verdict> verdicts() {
        return List.copyOf(verdicts);
    }

    public List<Exhibit> exhibits() {
        return List.copyOf(exhibits);
    }
}
