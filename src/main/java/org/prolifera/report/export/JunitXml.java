package org.prolifera.report.export;

import java.io.StringWriter;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.prolifera.run.RunResult;
import org.prolifera.text.Markup;
import org.prolifera.verify.Status;
import org.prolifera.verify.Verdict;

/** The junit.xml of a run, in the form of Surefire's reports. */
public final class JunitXml {
    private JunitXml() {}

    public static String of(RunResult result) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "prolifera");
            xml.writeAttribute("time", time(result, result.seconds()));
            xml.writeAttribute("tests", String.valueOf(result.verdicts().size()));
            xml.writeAttribute("failures", String.valueOf(result.count(Status.FAILED)));
            xml.writeAttribute("errors", String.valueOf(result.count(Status.ERROR)));
            xml.writeAttribute("skipped", String.valueOf(result.count(Status.NOT_APPLICABLE)));
            xml.writeCharacters("\n  ");
            xml.writeStartElement("properties");
            xml.writeEmptyElement("property");
            xml.writeAttribute("name", "headline");
            xml.writeAttribute("value", result.headline());
            xml.writeEndElement();
            for (Verdict verdict : result.verdicts()) {
                xml.writeCharacters("\n  ");
                testCase(verdict, time(result, verdict.seconds()), xml);
            }
            xml.writeCharacters("\n");
            xml.writeEndElement();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string cannot fail", e);
        }
        return text + "\n";
    }

    /** An element without content closes itself. */
    private static void open(XMLStreamWriter xml, String name, boolean hasContent) throws XMLStreamException {
        if (hasContent) {
            xml.writeStartElement(name);
        } else {
            xml.writeEmptyElement(name);
        }
    }

    /** Zero where a rerun must give the same bytes. */
    private static String time(RunResult result, double seconds) {
        return result.provenance().isReproducible() ? "0" : String.format(Locale.ROOT, "%.3f", seconds);
    }

    private static void testCase(Verdict verdict, String time, XMLStreamWriter xml) throws XMLStreamException {
        Status status = verdict.status();
        open(xml, "testcase", status != Status.PASSED);
        xml.writeAttribute("classname", Markup.legal(verdict.claim()));
        String scenario = verdict.scenario() == null ? "" : verdict.scenario() + ": ";
        xml.writeAttribute("name", Markup.legal(scenario + verdict.check()));
        xml.writeAttribute("time", time);
        if (status != Status.PASSED) {
            String finding = status.isRed() ? verdict.finding() + ": " : "";
            String text = Markup.legal(finding + verdict.measurement().describe());
            String element = status == Status.FAILED ? "failure" : status == Status.ERROR ? "error" : "skipped";
            open(xml, element, status.isRed());
            xml.writeAttribute("message", text.lines().findFirst().orElse(""));
            if (status.isRed()) {
                xml.writeAttribute("type", status.key());
                xml.writeCharacters(text);
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
    }
}
