package org.prolifera.report;

import org.prolifera.run.RunResult;
import org.prolifera.text.Markup;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/** The junit.xml of a run, in the form of Surefire's reports. Times are zero, so that reruns give the same bytes. */
final class JunitXml {
    private JunitXml() {}

    static String of(RunResult result) {
        StringBuilder xml = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"prolifera\" time=\"0\"");
        xml.append(
                " tests=\"" + result.verdicts().size() + "\" failures=\"" + result.count(Status.FAILED) + "\" errors=\""
                        + result.count(Status.ERROR) + "\" skipped=\"" + result.count(Status.NOT_APPLICABLE) + "\">\n");
        for (Verdict verdict : result.verdicts()) {
            String name = (verdict.scenario() == null ? "" : verdict.scenario() + ": ") + verdict.check();
            xml.append("  <testcase classname=\"" + Markup.escape(verdict.claim()) + "\" name=\"" + Markup.escape(name)
                    + "\" time=\"0\"");
            String text = Markup.escape(verdict.reading().describe());
            String message = " message=\"" + text.lines().findFirst().orElse("") + "\"";
            xml.append(
                    switch (verdict.status()) {
                        case PASSED -> "/>\n";
                        case FAILED -> "><failure" + message + " type=\"failed\">" + text + "</failure></testcase>\n";
                        case ERROR -> "><error" + message + " type=\"error\">" + text + "</error></testcase>\n";
                        case NOT_APPLICABLE -> "><skipped" + message + "/></testcase>\n";
                    });
        }
        return xml.append("</testsuite>\n").toString();
    }
}
