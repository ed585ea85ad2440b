package org.prolifera.solve;

import java.util.ArrayList;
import java.util.List;
import org.prolifera.model.Model;
import org.prolifera.model.ParameterException;
import org.prolifera.model.Treatment;
import org.prolifera.text.Numbers;

/**
 * A rule that stops and resumes a drug by the tumour's size P. The drug is on from its start. At each later visit it is
 * stopped if P has fallen far enough, or resumed if P has grown back far enough.
 *
 * @param drug gives the name, the start and the rates; its own windows play no part
 * @param every the time between visits
 * @param stopBelow as a multiple of P at the start
 * @param resumeAbove likewise
 */
public record AdaptiveDosing(Treatment drug, double every, double stopBelow, double resumeAbove) {
    /** A tenth of the default, since a wrong decision changes all that follows. */
    private static final double TOLERANCE = 1e-10;

    /** A size within this share of its threshold is too close to call: a hundred times the default solver's error. */
    private static final double CLOSE = 1e-7;

    /**
     * What a rule came to.
     *
     * @param windows a treatment for each, as {@link Treatment#during} names them
     * @param closeCalls the visits at which the size was too close to its threshold for the solver to be sure
     */
    public record Course(List<Treatment> windows, List<Double> closeCalls) {}

    /** Refuses values that mean nothing with a {@link ParameterException}. */
    public AdaptiveDosing {
        require(every > 0 && Double.isFinite(every), "every", "positive", every);
        require(stopBelow >= 0 && Double.isFinite(stopBelow), "stopBelow", "zero or more", stopBelow);
        boolean isOrdered = resumeAbove >= stopBelow && Double.isFinite(resumeAbove);
        require(isOrdered, "resumeAbove", "at least stopBelow", resumeAbove);
    }

    private static void require(boolean holds, String key, String expected, double value) {
        if (!holds) {
            throw new ParameterException("adaptive." + key, "must be " + expected + ", but is " + Numbers.exact(value));
        }
    }

    /** The course of each rule, from one solve of a model with its own treatments beside them. */
    public static List<Course> follow(List<AdaptiveDosing> rules, Model model, double end) {
        List<Visits> all = rules.stream().map(rule -> new Visits(rule, end)).toList();
        // Every rule is on at first, so any clash of two treatments shows here, whatever is decided later.
        Integration run = new Integration(problem(model, all, end), TOLERANCE);
        double time = 0;
        double total = model.slow().history().at(0) + model.fast().history().at(0);
        while (true) {
            boolean hasChanged = false;
            double next = end;
            for (Visits visits : all) {
                hasChanged |= visits.reach(time, total);
                next = Math.min(next, visits.next());
            }
            if (next >= end * (1 - Integration.SAME_TIME)) {
                return all.stream().map(Visits::course).toList();
            }
            if (hasChanged) {
                run.continueWith(problem(model, all, end));
            }
            Step step = run.advance(next);
            time = step.end();
            total = step.slow(time) + step.fast(time);
        }
    }

    /** As if no rule changed its mind again. */
    private static Problem problem(Model model, List<Visits> all, double end) {
        List<Treatment> treatments = new ArrayList<>(model.treatments());
        all.stream()
                .filter(visits -> visits.isOn)
                .forEach(visits -> treatments.addAll(visits.rule.drug.during(List.of(visits.openWindow()))));
        return Problem.of(model.withTreatments(treatments), end);
    }

    /** One rule's decisions so far. */
    private static final class Visits {
        private final AdaptiveDosing rule;
        private final double end;
        private final List<double[]> closed = new ArrayList<>();
        private final List<Double> closeCalls = new ArrayList<>();
        private int done;
        private double firstTotal;
        private double since;
        private boolean isOn = true;

        Visits(AdaptiveDosing rule, double end) {
            if ((end - rule.drug.start()) / rule.every > Treatment.MOST_WINDOWS) {
                throw new ParameterException(
                        "treatments." + rule.drug.name() + ".adaptive.every",
                        "gives more than the limit of " + Treatment.MOST_WINDOWS + " visits");
            }
            this.rule = rule;
            this.end = end;
            since = rule.drug.start();
        }

        double next() {
            return rule.drug.start() + done * rule.every;
        }

        /** Holds the next visit if its time has come, and says whether the drug was stopped or resumed. */
        boolean reach(double time, double total) {
            double visit = next();
            if (time < visit * (1 - Integration.SAME_TIME)) {
                return false;
            }
            if (done++ == 0) {
                firstTotal = total;
                return false;
            }
            double threshold = firstTotal * (isOn ? rule.stopBelow : rule.resumeAbove);
            if (Math.abs(total - threshold) <= CLOSE * threshold) {
                closeCalls.add(visit);
            }
            if (isOn ? total > threshold : total < threshold) {
                return false;
            }
            if (isOn) {
                closed.add(new double[] {since, visit});
            }
            since = visit;
            isOn = !isOn;
            return true;
        }

        double[] openWindow() {
            return new double[] {since, Math.max(end, since + rule.every)};
        }

        Course course() {
            List<double[]> windows = new ArrayList<>(closed);
            if (isOn) {
                windows.add(openWindow());
            }
            return new Course(rule.drug.during(windows), List.copyOf(closeCalls));
        }
    }
}
